/** A sheet of an .xlsx workbook as a table, in the transitional and the strict form of ECMA-376. No formula is read. */
package org.simplesets.io.internal.workbook;
