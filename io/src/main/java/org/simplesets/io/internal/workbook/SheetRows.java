package org.simplesets.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.archive.XmlCursor;
import org.simplesets.io.internal.table.Row;
import org.simplesets.io.internal.table.RowSource;
import org.simplesets.io.internal.workbook.CellValues.Cell;

/** The rows of a sheet. A row or a cell that states no place follows the one before it. */
final class SheetRows implements RowSource {
    private final XmlCursor xml;
    private final CellValues values;
    private final MergedCells merged;
    private int number;

    SheetRows(XmlCursor xml, CellValues values, MergedCells merged) {
        this.xml = xml;
        this.values = values;
        this.merged = merged;
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("row") && xml.depth() == 3) {
                SortedMap<Integer, Cell> cells = readCells();
                if (!cells.isEmpty()) {
                    merged.fill(number, cells);
                    return row(cells);
                }
            }
        }
        return null;
    }

    /** Those that are not empty, by column. */
    private SortedMap<Integer, Cell> readCells() throws IOException {
        String stated = xml.attribute("r");
        number = stated.isEmpty() ? number + 1 : CellAddress.parse("A" + stated).row();
        SortedMap<Integer, Cell> cells = new TreeMap<>();
        int column = -1;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (xml.name().equals("c")) {
                String place = xml.attribute("r");
                CellAddress address = place.isEmpty() ? new CellAddress(number, column + 1) : CellAddress.parse(place);
                column = address.column();
                number = stated.isEmpty() ? address.row() : number;
                if (column >= CellAddress.COLUMNS) {
                    throw CellValues.damaged("row " + number + " is wider than a sheet");
                }
                Cell cell = values.read(xml);
                if (!cell.text().isEmpty()) {
                    cells.put(column, cell);
                }
            }
        }
        return cells;
    }

    private Row row(SortedMap<Integer, Cell> cells) {
        List<String> texts = new ArrayList<>(Collections.nCopies(cells.lastKey() + 1, ""));
        BitSet numbers = new BitSet();
        Map<Integer, String> dates = new TreeMap<>();
        cells.forEach((column, cell) -> {
            texts.set(column, cell.text());
            numbers.set(column, cell.number());
            if (!cell.date().isEmpty()) {
                dates.put(column, cell.date());
            }
        });
        return new Row(number, 0, texts, numbers, dates);
    }
}
