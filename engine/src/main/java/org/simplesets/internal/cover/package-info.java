/**
 * The cover radius of section 3.1 of the paper, extended to any pattern for the measures of section 6: the largest
 * distance from a place in the pattern's region to the nearest of its points.
 *
 * <p>{@link org.simplesets.internal.cover.CoverRadii} takes a pattern. A bank's radius is half its longest edge, and an
 * island's comes from the kernel. For a graph or a field, {@code CoverRadiusSearch} looks along the outline by branch
 * and bound, and then at the Voronoi vertices inside.
 *
 * <p>The result is right to about 1e-12 of the pattern's size, or to the spacing of its coordinates if that is larger.
 */
package org.simplesets.internal.cover;
