/**
 * Measures points once, as a page shows them. Every choice is then made from this summary.
 *
 * <ul>
 *   <li>{@code Targets} says what a reader can make out, in millimetres.
 *   <li>{@code Mainland} sets far outliers aside, so that the rest gives the scale.
 *   <li>{@code Survey} counts the points in cells of a millimetre, and knows each cell's neighbours.
 *   <li>{@code Tracks} tells lines from areas.
 * </ul>
 */
package org.simplesets.internal.survey;
