/**
 * Whether another pattern is in the way of a merge. It follows "Handling events" in the paper's section 4, and the
 * distance that its section 3.1 keeps between a pattern and other points.
 *
 * <p>The sources of a merge go into {@code Admissibility}, which searches around each new convex part: the new edge of
 * a bank, or the caps that an island adds to its largest source. Each pattern found there is tested for
 * {@code PatternOverlap}, and each site for {@code Clearance}. One that is in the way blocks the merge, unless the
 * rules for dense data let an island absorb it or tolerate it as a stray.
 *
 * <p>Rounded tests only narrow the search. Overlap and clearance are decided exactly on the coordinates as given.
 */
package org.simplesets.internal.partition.admissibility;
