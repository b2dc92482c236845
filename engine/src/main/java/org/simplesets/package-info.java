/**
 * The way in. Data flows one way, and each stage is an immutable value that a caller can stop at, store or supply.
 *
 * <ol>
 *   <li>A {@link org.simplesets.Dataset} has the rows, in their own coordinates.
 *   <li>{@link org.simplesets.pattern.Points} are those rows in a plane, projected or stretched.
 *   <li>A {@link org.simplesets.Filtration} has their patterns at all times, and a
 *       {@link org.simplesets.pattern.Partition} at one (section 4 of the paper).
 *   <li>A {@link org.simplesets.drawing.Drawing} has the stacked shapes (section 5).
 *   <li>A {@link org.simplesets.figure.Figure} is a drawing laid out on a page, which each format paints.
 * </ol>
 *
 * <p>{@link org.simplesets.Plot} takes a data set through all stages, and chooses whatever is left open.
 * {@link org.simplesets.SimpleSets} holds the method's settings. The same data and settings give the same result, in
 * any row order and on any number of threads.
 *
 * <p>The paper is S. van den Broek, W. Meulemans and B. Speckmann, <i>SimpleSets: Capturing Categorical Point Patterns
 * with Simple Shapes</i>, IEEE Transactions on Visualization and Computer Graphics, 2025.
 */
package org.simplesets;
