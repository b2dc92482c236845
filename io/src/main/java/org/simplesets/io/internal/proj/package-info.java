/** Projections that the user defines by a PROJ string. This is the only package that loads Proj4J. */
package org.simplesets.io.internal.proj;
