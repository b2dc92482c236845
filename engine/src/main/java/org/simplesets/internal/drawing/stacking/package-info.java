/**
 * Which dilated pattern lies on top wherever two overlap: "Computing stacking orders" in section 5, with the rules of
 * section 3. Dilated patterns go in. {@link org.simplesets.internal.drawing.stacking.Stacking} runs the steps:
 *
 * <ol>
 *   <li>{@code Overlaps} reads from the arrangement ({@code Faces}) each connected {@code Overlap} of two shapes, and
 *       each {@code Hyperedge}: three or more shapes over one face.
 *   <li>{@code StackingPreference} gives each overlap its {@code Relation}.
 *   <li>{@code CycleResolver} overrules preferences until no hyperedge has a cycle. The paper sorts one hyperedge after
 *       another, which can undo an earlier choice, since they share relations. Here all start from a {@code
 *       GlobalOrder}, and {@code FlipSearch} wins preferences back.
 *   <li>{@code Layers} sorts the shapes from the bottom. Those on a cycle across several faces share a layer; they are
 *       woven, and a {@code PairOrder} tells which of two is on top where.
 *   <li>Once the shapes are cut, {@link org.simplesets.internal.drawing.stacking.VisibleParts} gives each face to the
 *       one on top.
 * </ol>
 *
 * <p>No face has a cycle, so the result could be built from bendable sheets: it is physically realizable. A conflict
 * of up to 15 relations overrules the least weight possible. The same input in the same order gives the same result.
 */
package org.simplesets.internal.drawing.stacking;
