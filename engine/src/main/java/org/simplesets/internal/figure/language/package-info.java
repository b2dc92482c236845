/**
 * The figure's own words. The shipped languages have tables of their own, since the JDK's differ between its versions,
 * and a figure's bytes must not.
 */
package org.simplesets.internal.figure.language;
