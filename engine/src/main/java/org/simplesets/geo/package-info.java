/**
 * How the data's coordinates relate to the plane in which shapes are computed. Shapes are round in that plane, so a
 * chart's y axis may be stretched ({@link org.simplesets.geo.ChartPlane}), and longitude and latitude are projected
 * ({@link org.simplesets.geo.MapPlane}). Points know their plane, and so a figure knows which axes or scale bar to
 * show.
 *
 * <p>A plane that is fitted to points depends only on the set of them, not on their order. The built-in projections
 * give the same bits on every machine.
 */
package org.simplesets.geo;
