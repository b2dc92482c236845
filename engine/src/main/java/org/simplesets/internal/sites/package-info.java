/** The distinct places of some points, numbered so that the order of the rows cannot matter. */
package org.simplesets.internal.sites;
