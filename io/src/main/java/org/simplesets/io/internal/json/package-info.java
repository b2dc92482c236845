/** How JSON is parsed and laid out, the same for every file. */
package org.simplesets.io.internal.json;
