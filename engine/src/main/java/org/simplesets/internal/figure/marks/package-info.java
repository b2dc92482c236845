/** What stands on a laid-out page, and the way there from the plane of the points. Marks are immutable. */
package org.simplesets.internal.figure.marks;
