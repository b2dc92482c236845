/**
 * The first step of section 5: each pattern's Minkowski sum with a disc. A partition and the radius go in.
 *
 * <ol>
 *   <li>{@link org.simplesets.internal.drawing.dilation.Dilation} makes a {@link
 *       org.simplesets.internal.drawing.dilation.DilatedPattern} of each pattern. For a graph, {@code Trails} first
 *       strings the edges into few paths.
 *   <li>If asked, {@link org.simplesets.internal.drawing.dilation.Fusion} joins those of one category that overlap.
 * </ol>
 *
 * <p>A result holds the whole disc around each of its points, and may have holes. Its outline is the same to the last
 * bit however the pattern's points, edges and faces are listed.
 */
package org.simplesets.internal.drawing.dilation;
