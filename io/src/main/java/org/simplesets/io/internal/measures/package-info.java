/** Measures as a table for people, and as JSON for programs. */
package org.simplesets.io.internal.measures;
