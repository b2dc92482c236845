/**
 * Writes a figure as PDF or PNG, to a file, to a stream, or onto a page of the caller's own PDF document.
 *
 * <p>A stream is never closed, and a file is replaced whole or not at all. For one version of Java, the same figure
 * gives the same bytes. An interrupt ends the work with a {@link java.util.concurrent.CancellationException}.
 */
package org.simplesets.print;
