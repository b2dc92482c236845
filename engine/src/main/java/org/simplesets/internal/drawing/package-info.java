/**
 * From patterns to shapes: section 5 of the paper, "Drawing Algorithm". Any patterns that share no points go in, with
 * the dilation radius; they may overlap and cross.
 *
 * <p>{@link org.simplesets.internal.drawing.Drawer} runs the steps, each of which has a package:
 *
 * <ol>
 *   <li>{@code dilation} widens each pattern by the radius;
 *   <li>{@code stacking} decides which lies on top in each overlap;
 *   <li>{@code cutout} cuts the upper ones so that the points beneath show;
 *   <li>{@code smoothing} rounds the corners of those cuts;
 *   <li>{@code stacking} again finds the part of each finished shape that shows.
 * </ol>
 *
 * <p>Before any of that, {@code Precision} and {@code Crowding} refuse a radius that doubles cannot resolve, or that
 * would pile up too many shapes, and name one that works.
 *
 * <p>Every point shows on its own shape, and the visible parts tile the union of the shapes. The result depends on
 * neither the order of the rows, nor that of the patterns, nor the number of threads.
 */
package org.simplesets.internal.drawing;
