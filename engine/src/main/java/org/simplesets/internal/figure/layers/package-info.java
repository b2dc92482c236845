/** What paints into a view. {@code ViewLayers} lists them from the bottom up; a new one is added there. */
package org.simplesets.internal.figure.layers;
