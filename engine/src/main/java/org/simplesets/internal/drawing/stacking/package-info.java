/**
 * Decides which dilated pattern lies on top wherever two overlap. Each connected overlap gets one relation, and the
 * relations have no cycle in any face, so the result could be built from bendable sheets. The same sheets in the same
 * order give the same result.
 */
package org.simplesets.internal.drawing.stacking;
