/** The format {@code simplesets-drawing}, both ways. docs/formats.md defines it. */
package org.simplesets.io.internal.drawing;
