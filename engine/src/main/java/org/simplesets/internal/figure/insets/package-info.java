/** Finds each inset its place on the page, and ties it to what it shows. */
package org.simplesets.internal.figure.insets;
