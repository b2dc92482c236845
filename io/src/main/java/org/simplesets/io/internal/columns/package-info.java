/**
 * Tables in, data sets out: which columns count, and what their cells mean.
 *
 * <p>No row is lost in silence: it becomes a point, or a notice names its line, or it ends the reading with a refusal.
 * Points keep the order of their rows.
 */
package org.simplesets.io.internal.columns;
