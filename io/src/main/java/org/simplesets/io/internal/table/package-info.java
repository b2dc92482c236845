/**
 * Named columns and rows of text, which every format becomes; and text tables, whatever their delimiter.
 *
 * <p>A file is read once, from start to end, and only a bounded sample is held, so pipes serve as well as files. Every
 * choice that the file does not dictate is passed on as a notice. Damage, ambiguity and anything past the limits are
 * refused.
 */
package org.simplesets.io.internal.table;
