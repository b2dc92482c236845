/**
 * The last step of the compared methods that make graphs. Edges and faces on sites go in, and a pattern on rows comes
 * out: the kind of input that section 5 of the paper draws. Every row is kept, since those at one site are joined by
 * edges of no length, and every graph states its cover radius.
 */
package org.simplesets.internal.compare.graphs;
