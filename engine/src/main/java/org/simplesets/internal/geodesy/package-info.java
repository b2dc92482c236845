/** The figure of the Earth, for projections and for distances on the ground. */
package org.simplesets.internal.geodesy;
