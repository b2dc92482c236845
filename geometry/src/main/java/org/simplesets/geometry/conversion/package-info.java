/**
 * The same outline in another form: moved, turned or scaled; as a polygon; as an AWT shape; as SVG path data. What is a
 * boundary again has been rounded, and so passes the test of validity like any other result.
 */
package org.simplesets.geometry.conversion;
