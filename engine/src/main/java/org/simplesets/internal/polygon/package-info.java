/** Indexed sets of straight segments and polygons. Finite doubles go in, and every decision is exact. */
package org.simplesets.internal.polygon;
