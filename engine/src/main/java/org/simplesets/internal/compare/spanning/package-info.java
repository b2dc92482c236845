/**
 * One short tree, or one short path, through the points of each category. Any points go in. Neither touches or crosses
 * itself, though those of different categories may cross.
 */
package org.simplesets.internal.compare.spanning;
