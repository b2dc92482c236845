/** Finds room in a view for the names of shapes, points and notes. */
package org.simplesets.internal.figure.labels;
