/** Shapes to GeoJSON polygons, and GeoJSON lines and polygons to underlays. */
package org.simplesets.io.internal.geojson;
