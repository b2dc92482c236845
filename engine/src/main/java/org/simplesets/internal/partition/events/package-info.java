/**
 * The priority queue of the paper's section 4, and what waits in it.
 *
 * <p>A {@code MergeEvent} goes into the {@code EventQueue} at a cheap lower bound of its time. Each time it comes up,
 * one more step of its time is worked out and it goes back, so most events lose a source before they cost much. A
 * search for neighbours is an {@code Event} too, at a lower bound for all that it has yet to find.
 *
 * <p>Events come out by time in whole ticks, then by the gap between the sources. The paper leaves ties open; here they
 * go by kind, length, coordinates and category, and so never by the order of the rows.
 */
package org.simplesets.internal.partition.events;
