/** JSON as a table, in whichever layout it has its rows: records, GeoJSON features, lists of values, or columns. */
package org.simplesets.io.internal.records;
