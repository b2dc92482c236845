/**
 * Exposes the points beneath a shape: "Curve modification" in section 5, and its extended description in the
 * supplement. One dilated pattern goes in, with the points that it would hide.
 *
 * <ol>
 *   <li>{@code DiscGrowth} grows the exclusion discs (the paper's X) against the inclusion discs (Y).
 *   <li>{@code CutPlanner} makes a {@code Cut} of each exclusion disc, or of the hull of a group less the inclusion
 *       discs, and adds a channel where a cut does not reach the outline.
 *   <li>{@link org.simplesets.internal.drawing.cutout.CurveModification} subtracts the cuts, has them smoothed, and
 *       drops scraps.
 * </ol>
 *
 * <p>The result lies within the dilated pattern. Around each point, beneath or its own, it respects a disc of the
 * exclusion radius, or of half the gap to the nearest point of the other kind if that is less. Points that share a
 * location are not parted.
 */
package org.simplesets.internal.drawing.cutout;
