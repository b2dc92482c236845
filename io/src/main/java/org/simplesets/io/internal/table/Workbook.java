package org.simplesets.io.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.io.internal.table.Table.Layout;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Limits;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/** An .xlsx file, one of whose sheets is the table. */
final class Workbook implements Closeable {
    private static final int DIGITS_SHOWN = 15;

    private final ReadableWorkbook book;

    Workbook(Path file) throws IOException {
        try {
            WorkbookSize.check(file);
            book = new ReadableWorkbook(file.toFile());
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /** The reader reports damage through whichever exception it happens to run into. An interrupt closes its file. */
    private static InputException damaged(Exception failure) {
        Tasks.stopIfInterrupted();
        if (failure instanceof InputException refusal) {
            return refusal;
        }
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        boolean telling = root.getMessage() != null && !(root instanceof NullPointerException);
        return Refusals.of(
                Notice.Kind.MALFORMED_INPUT, "the workbook is damaged" + (telling ? ": " + root.getMessage() : ""));
    }

    Table read(Hints hints, Consumer<Notice> notices) throws IOException {
        List<Sheet> sheets = book.getSheets().toList();
        Sheet sheet = hints.sheet() != null ? named(sheets, hints.sheet()) : onlyCandidate(sheets, hints, notices);
        return Header.find(Layout.SHEET, rows(sheet), hints.knownNames(), notices);
    }

    private static Sheet named(List<Sheet> sheets, String name) throws InputException {
        for (Sheet sheet : sheets) {
            if (name.equalsIgnoreCase(sheet.getName())) {
                return sheet;
            }
        }
        for (int index = 0; index < sheets.size(); index++) {
            if (name.equals(Integer.toString(index + 1))) {
                return sheets.get(index);
            }
        }
        throw Refusals.of(
                Notice.Kind.NAME_NOT_FOUND,
                Setting.SHEET,
                " " + Refusals.quote(name) + " is none of the sheets " + names(sheets));
    }

    private static Sheet onlyCandidate(List<Sheet> sheets, Hints hints, Consumer<Notice> notices) throws IOException {
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        List<Sheet> filled = new ArrayList<>();
        List<Sheet> fitting = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<Row> sample = sheet.getVisibility() == SheetVisibility.VISIBLE
                    ? rows(sheet).takeSample()
                    : List.of();
            if (!sample.isEmpty()) {
                filled.add(sheet);
            }
            if (sample.stream().anyMatch(row -> hints.knownNames().applyAsInt(row.cells()) >= 2)) {
                fitting.add(sheet);
            }
        }
        if (filled.size() == 1) {
            return filled.get(0);
        }
        if (fitting.size() == 1) {
            notices.accept(Notice.of(
                    Notice.Kind.READING_ASSUMED,
                    "reading the sheet " + names(fitting) + " of " + names(filled) + "; ",
                    Setting.SHEET,
                    " names another"));
            return fitting.get(0);
        }
        throw filled.isEmpty()
                ? Refusals.of(Notice.Kind.NO_POINTS, "no visible sheet has any rows")
                : Refusals.of(
                        Notice.Kind.AMBIGUOUS_INPUT,
                        "the workbook has the sheets " + names(filled) + "; choose one with ",
                        Setting.SHEET);
    }

    private static String names(List<Sheet> sheets) {
        return Refusals.quote(
                sheets.stream().map(sheet -> String.valueOf(sheet.getName())).toList());
    }

    @SuppressWarnings("StreamResourceLeak") // Closing the workbook closes its sheets.
    private static RowSource rows(Sheet sheet) throws IOException {
        try {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream().iterator();
            return () -> next(rows);
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private static @Nullable Row next(Iterator<org.dhatim.fastexcel.reader.Row> rows) throws InputException {
        try {
            while (rows.hasNext()) {
                org.dhatim.fastexcel.reader.Row cells = rows.next();
                Row row = new Row(
                        cells.getRowNum(), 0, cells.stream().map(Workbook::text).toList(), storedNumbers(cells));
                if (row.cells().stream().anyMatch(cell -> cell.length() > Limits.FIELD_LENGTH)) {
                    throw row.refusal(
                            Notice.Kind.PAST_LIMIT, Limits.exceeded(Limits.FIELD_LENGTH, "characters in a field"));
                }
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    private static BitSet storedNumbers(org.dhatim.fastexcel.reader.Row cells) {
        BitSet numbers = new BitSet();
        for (int column = 0; column < cells.getCellCount(); column++) {
            Cell cell = cells.getCell(column);
            numbers.set(column, cell != null && cell.getValue() instanceof BigDecimal);
        }
        return numbers;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.BOOLEAN) {
            return cell.asBoolean() ? "TRUE" : "FALSE";
        }
        // The stored digits are exact, and a formula's stored text is its last result.
        String stored = cell.getType() == CellType.STRING ? cell.getText() : cell.getRawValue();
        if (stored == null) {
            return "";
        }
        return cell.getValue() instanceof BigDecimal number
                ? asTyped(number, DecodedText.trim(stored))
                : DecodedText.trim(stored);
    }

    /** Excel stores 1.1 as 1.1000000000000001, which is the same number but another name for a category. */
    private static String asTyped(BigDecimal number, String stored) {
        if (number.precision() <= DIGITS_SHOWN) {
            return stored;
        }
        BigDecimal shown = number.round(new MathContext(DIGITS_SHOWN)).stripTrailingZeros();
        return shown.doubleValue() == number.doubleValue() ? shown.toString() : stored;
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
