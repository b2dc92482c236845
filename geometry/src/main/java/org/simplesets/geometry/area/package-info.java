/**
 * A quick measure of area, in plain doubles. It gives a number and never a shape, and nothing that must be exact may be
 * decided by it: that is the job of {@code Region}, against which it is tested.
 *
 * <p>A rectangle or convex polygon goes in, discs and other convex parts are taken away, and what is left is measured
 * where it lies in the discs around a set of points. All discs have one radius. The region is kept as vertical strips,
 * each between two segments or half circles, whose area has a closed form. Strips need not fit together, so no rounding
 * can make them inconsistent: a wrong choice between two curves that nearly coincide costs only the area between them.
 *
 * <p>The same input gives the same bits on every machine.
 */
package org.simplesets.geometry.area;
