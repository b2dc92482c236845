/** Zip archives and XML, of which workbooks and several GIS formats are made, held to the limits. */
package org.simplesets.io.internal.archive;
