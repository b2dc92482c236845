/**
 * Regions bounded by segments and circular arcs, with Boolean operations, morphology and arrangements.
 *
 * <ol>
 *   <li>Curves stay segments and circular arcs. Nothing is flattened unless you ask.
 *   <li>Every decision on how curves meet is exact: side, order, equality of intersection points, tangency, overlap.
 *   <li>Constructions are rounded: offset curves when they are made, intersection points when a result is returned. An
 *       outline stays within 1e-9 of the operands' size of the ideal curves, or a few doubles' spacing if that is
 *       larger. A part thinner than that may vanish, and near a tangency a vertex may slide further along the curves.
 *   <li>Every result has a valid boundary: no edges cross or overlap, and each has the region on its left and nothing
 *       on its right. Exact predicates confirm that before it is returned, so it is a legal operand of every operation.
 * </ol>
 *
 * <p>Sizes from 1e-100 to 1e100 are supported. An operation on an interrupted thread may end with a {@link
 * java.util.concurrent.CancellationException}.
 */
package org.simplesets.geometry;
