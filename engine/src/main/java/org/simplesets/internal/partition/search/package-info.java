/**
 * Finds the pairs that may merge. The paper's section 4 creates events for all pairs of a category; this package
 * creates each only when it could be due, and leaves out those that can never be admitted.
 *
 * <p>A new pattern goes into a {@code NeighbourSearch}, which visits the older patterns around it ring by ring, and
 * waits in the queue between rings. Once many obstacles are near, their {@code Shadows} close directions, and the
 * search ends when all are closed.
 *
 * <p>Under the paper's rules, every pair that could merge is handed over no later than its time. The rules for dense
 * data let a search give up sooner: when it sees enough neighbours, behind a large island, and behind too many strays.
 */
package org.simplesets.internal.partition.search;
