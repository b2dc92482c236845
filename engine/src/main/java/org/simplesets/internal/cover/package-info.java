/**
 * The cover radius of any pattern: the largest distance from a place in its region to the nearest of its points. It is
 * right to about 1e-12 of the pattern's size, or to the spacing of its coordinates if that is larger.
 */
package org.simplesets.internal.cover;
