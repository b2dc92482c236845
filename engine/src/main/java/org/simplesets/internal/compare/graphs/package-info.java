/** Turns graphs on sites into patterns on rows. Every row is kept, and every pattern states its cover radius. */
package org.simplesets.internal.compare.graphs;
