/**
 * One short tree, or one short path, through the points of each category: the patterns behind Bubble Sets and LineSets,
 * which the paper's supplement draws. Any points go in. {@link
 * org.simplesets.internal.compare.spanning.SpanningPatterns} runs the steps, of which a tree needs only the first:
 *
 * <ol>
 *   <li>{@code DelaunayGraph} gives the minimum spanning tree;
 *   <li>a walk around that is the first {@code Tour}, which {@code LocalSearch} shortens;
 *   <li>{@code Untangler} removes the crossings and contacts that are left, by exact decisions.
 * </ol>
 *
 * <p>Neither a tree nor a path touches or crosses itself, though those of different categories may cross. {@link
 * org.simplesets.internal.compare.spanning.BandOverlaps} tells beforehand whether they do so too often to be drawn.
 */
package org.simplesets.internal.compare.spanning;
