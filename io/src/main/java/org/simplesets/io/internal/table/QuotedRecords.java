package org.simplesets.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Limits;
import org.simplesets.io.internal.text.Lines;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;

/** Parses the records that have quotes, and so may run over several lines, by feeding Commons CSV line by line. */
final class QuotedRecords extends Reader {
    private final Lines lines;
    private final CSVFormat strict;
    private final Iterator<CSVRecord> records;
    private final StringBuilder record = new StringBuilder();
    private int served;
    private long firstLine;

    QuotedRecords(Lines lines, char delimiter) throws IOException {
        this.lines = lines;
        strict = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        // Programs that never quote write fields such as: "Big" Joe
        records = strict.builder().setTrailingData(true).get().parse(this).iterator();
    }

    /** The fields of the record that starts with the line just read. */
    List<String> parse(String line) throws IOException {
        firstLine = lines.number();
        record.setLength(0);
        record.append(line).append('\n');
        served = 0;
        try {
            List<String> cells = new ArrayList<>();
            for (String cell : records.next()) {
                cells.add(DecodedText.trim(cell));
            }
            if (lines.number() > firstLine) {
                requireProperQuotes();
            }
            return cells;
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof CSVException ? unclosed("") : e.getCause();
        }
    }

    /** A stray quote would otherwise swallow the rows up to the next one. */
    private void requireProperQuotes() throws IOException {
        try (CSVParser parser = strict.parse(new StringReader(record.toString()))) {
            parser.getRecords();
        }
    }

    private InputException unclosed(String more) {
        return Refusals.onLine(firstLine, Notice.Kind.MALFORMED_INPUT, "a quote is opened and not closed" + more);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (served == record.length()) {
            String line = lines.next();
            if (line == null) {
                return -1;
            }
            if (record.append(line).append('\n').length() > Limits.FIELD_LENGTH) {
                throw unclosed(", or runs " + Limits.exceeded(Limits.FIELD_LENGTH, "characters in a field or row"));
            }
        }
        int count = Math.min(length, record.length() - served);
        record.getChars(served, served + count, target, offset);
        served += count;
        return count;
    }

    @Override
    public void close() {
        // The lines belong to the caller.
    }
}
