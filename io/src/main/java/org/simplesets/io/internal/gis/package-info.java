/** The points of KML, GPX and Shapefiles as features. Their other geometries are counted. */
package org.simplesets.io.internal.gis;
