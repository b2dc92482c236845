/** Tells a file's format from its content, and hands it to the reader of that format. */
package org.simplesets.io.internal.formats;
