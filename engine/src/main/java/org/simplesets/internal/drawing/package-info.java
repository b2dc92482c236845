/**
 * Turns any partition into a drawing: dilates, has the result stacked, cuts out the points beneath, and smooths. Every
 * point shows on its own shape, and the shapes depend on neither the order of the rows nor that of the patterns.
 */
package org.simplesets.internal.drawing;
