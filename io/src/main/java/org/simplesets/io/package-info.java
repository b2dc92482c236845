/**
 * Files in, and data files out.
 *
 * <ul>
 *   <li>{@link org.simplesets.io.TableReader} makes a data set of a table, a GIS file or a result set.
 *   <li>{@link org.simplesets.io.DrawingJson} stores a drawing, and reads it back whole.
 *   <li>{@link org.simplesets.io.GeoJson} writes shapes for a GIS.
 * </ul>
 *
 * <p>Input that cannot be used ends in an {@link org.simplesets.notice.InputException}. A stream is never closed, and a
 * file is replaced whole or not at all. The bytes written depend on neither the locale nor the version of Java. An
 * interrupt ends any work with a {@link java.util.concurrent.CancellationException}.
 */
package org.simplesets.io;
