/** Bytes in, characters, lines and numerals out; and the limits and the refusals that all readers share. */
package org.simplesets.io.internal.text;
