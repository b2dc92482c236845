/**
 * Makes the choices that the paper leaves to its user. docs/choices.md explains the model.
 *
 * <ol>
 *   <li>{@code PlaneChoice} picks the map, and {@code InsetChoice} the boxes that get views of their own. {@code
 *       Views} turns any boxes, chosen or stated, into windows and magnifications.
 *   <li>Each {@code ViewPlan} surveys its points, and takes the {@code Detail} that costs a reader least.
 *   <li>{@code FullDetail} settles the paper's settings, and the package {@code overview} finds territories.
 *   <li>{@code Plotter} draws all views. A {@code SeriesPlan} holds what several plots share.
 * </ol>
 *
 * <p>The choices have few digits, and do not depend on the order of the rows.
 */
package org.simplesets.internal.plan;
