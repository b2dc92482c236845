/**
 * The regions of the potential field of Vihrovs et al. (IVAPP 2014). Any points go in. A region becomes a shape whose
 * arcs follow the true contour within a hundredth of the vertex radius, and more closely near a point. Every point is
 * inside the shape that lists it.
 */
package org.simplesets.internal.compare.field;
