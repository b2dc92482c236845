/** One view of a drawing: what of it shows there, in which style, and what room on the page is taken. */
package org.simplesets.internal.figure.views;
