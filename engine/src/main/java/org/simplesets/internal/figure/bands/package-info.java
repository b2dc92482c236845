/** What takes room at a side of the page and paints there. {@code Bands} lists them; a new one is added there. */
package org.simplesets.internal.figure.bands;
