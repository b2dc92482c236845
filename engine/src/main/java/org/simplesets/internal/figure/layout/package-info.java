/**
 * Lays a drawing out. The drawing and the settings go in, and a page of marks comes out, with notices of what could not
 * be shown.
 *
 * <ol>
 *   <li>{@code Framing} divides the page among the title, the data, its guides and the legend.
 *   <li>{@code Layout} gathers the layers, from the background up.
 *   <li>{@code Remarks} and {@code Outliers} put into words what a reader would miss.
 * </ol>
 */
package org.simplesets.internal.figure.layout;
