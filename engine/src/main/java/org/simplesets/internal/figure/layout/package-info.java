/**
 * Lays drawings out on a page. There is one layout: a single figure is a grid of one panel, without a heading.
 *
 * <ol>
 *   <li>{@code PageLayout} gives each band its room at a side, and tries widths and places for the legend.
 *   <li>{@code PanelGrid} divides the rest among the frames and their guides. A {@code SharedView} gathers the panels
 *       that show one extent at one scale, and {@code CommonLooks} gives a category one look in all.
 *   <li>In each frame stands a {@code Scene}: a drawing with its insets. Its {@code ViewStack} has every layer paint
 *       into every view.
 *   <li>{@code Remarks} and {@code Outliers} put into words what a reader would miss.
 * </ol>
 */
package org.simplesets.internal.figure.layout;
