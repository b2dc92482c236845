/**
 * Finds the patterns that a reader could see on a page, and leaves the other points loose. The paper gives every point
 * a shape; this is our answer for data on which that is no longer simple.
 *
 * <ol>
 *   <li>{@code Prevalence} finds each category's {@code Claim}: the cells of the survey where it prevails beyond
 *       chance. That is a {@code MinCut}.
 *   <li>{@code Posts} picks the claim's points that a border may run through, and leaves out its sparse fringe.
 *   <li>{@code Fencing} makes polygons of those: {@code Fence} joins them, and {@code Calming} takes out slight
 *       bends.
 *   <li>{@code Territories} has rivals give way to each other, and keeps the few that say most.
 *   <li>{@code Members} turns each into an island or a graph with one face.
 * </ol>
 *
 * <p>Every corner is a point of the data, so the result is an ordinary partition, and the drawing stage gives it its
 * guarantees. All but the last step work on cells, whose number the page bounds.
 */
package org.simplesets.internal.overview;
