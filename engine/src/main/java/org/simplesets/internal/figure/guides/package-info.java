/** What helps to read the data: axes, the scale bar, the legend and labels. No guide covers a marker. */
package org.simplesets.internal.figure.guides;
