/**
 * How each category looks. Categories and the radius on the page go in; colours, symbols, hatching and line widths come
 * out. They are those of the paper's section 3.2 for as long as those can be printed.
 */
package org.simplesets.internal.figure.style;
