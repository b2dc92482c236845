/**
 * Turns a drawing's shapes and points into marks. Shapes come first, in their stacking order; markers lie above all.
 */
package org.simplesets.internal.figure.layers;
