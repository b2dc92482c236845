/**
 * Offsets, Minkowski sums, unions of many and convex hulls, from valid boundaries to valid boundaries. Each builds
 * closed curves in doubles whose winding number is right away from the curves, and the arrangement resolves them.
 *
 * <p>An offset takes four steps. {@code OffsetCurve} shifts the edges and rounds or mitres the corners. {@code Pruner}
 * cuts off what lies deep inside the result. {@code OffsetLinker} closes the gaps through buried points. {@code
 * Offsets} keeps the faces that the curves wind around, or that are buried. A point outside the region is swept by the
 * edge or convex corner nearest to it. That needs the region on the left of every edge and nothing on its right, which
 * is what a valid boundary means.
 *
 * <p>{@code Minkowski} does the same for two regions with their {@code Convolution}.
 */
package org.simplesets.geometry.morphology;
