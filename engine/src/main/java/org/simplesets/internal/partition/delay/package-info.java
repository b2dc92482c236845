/**
 * The two delays that make a less desirable merge late, so that a better one may take its sources first. They follow
 * "Creating events" in the paper's section 4.
 *
 * <p>The sources of a merge and its cover radius go in, and a length comes out, in the units of the points. The
 * {@code RegularityDelay} needs only cover radii, and is added first; it may be negative. The {@code IntersectionDelay}
 * measures an area around the merge, and is never negative, so it can be left until the merge is otherwise due. Both
 * are rounded numbers, and the same on every machine.
 */
package org.simplesets.internal.partition.delay;
