/**
 * Backdrops. Those in the data's coordinates go through the same plane as the points, and are cut where a map is cut.
 * Each is then cut down to the part that shows, and to the detail that can be printed.
 */
package org.simplesets.internal.figure.underlay;
