/**
 * Rounds the corners of cut-outs: "Smoothing" in the supplement. A dilated pattern less some cuts goes in, and is
 * opened and then closed with a disc.
 *
 * <p>The paper smooths only the stretch of outline that was cut. Here the whole shape goes through both operations, to
 * the same effect: a dilated pattern is a union of larger discs, which opening leaves alone, and what closing adds
 * outside it is taken off again. The paper's radius would fill a smaller cut-out, so there the radius shrinks.
 *
 * <p>The result lies within the dilated pattern, and differs from it only near the cuts.
 */
package org.simplesets.internal.drawing.smoothing;
