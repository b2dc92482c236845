/** Measures, wraps and traces text, glyph after glyph, in a TrueType font that needs no system to be installed in. */
package org.simplesets.internal.figure.text;
