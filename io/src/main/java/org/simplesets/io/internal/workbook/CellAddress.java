package org.simplesets.io.internal.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;

/** The place of a cell, with rows from 1 and columns from 0. */
record CellAddress(int row, int column) {
    /** The width of a sheet in Excel. */
    static final int COLUMNS = 16_384;

    private static final Pattern FORM = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,9})");

    /** The place that is written as in "AB12". */
    static CellAddress parse(String text) throws InputException {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw CellValues.damaged(Refusals.quote(text) + " is no place of a cell");
        }
        int column = 0;
        for (int i = form.start(1); i < form.end(1); i++) {
            column = 26 * column + Character.toUpperCase(text.charAt(i)) - 'A' + 1;
        }
        return new CellAddress(Integer.parseInt(form.group(2)), column - 1);
    }
}
