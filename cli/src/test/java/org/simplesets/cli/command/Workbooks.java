package org.simplesets.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Small .xlsx files for tests. */
final class Workbooks {
    static final String FIRST_SHEET = "xl/worksheets/sheet1.xml";

    private Workbooks() {}

    /** A workbook of sheets, each given by its name and then its rows as CSV. Numbers are stored as numbers. */
    static byte[] of(String... namesAndRows) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Test", "1.0")) {
            for (int i = 0; i < namesAndRows.length; i += 2) {
                fill(book.newWorksheet(namesAndRows[i]), namesAndRows[i + 1].split("\n"));
            }
        }
        return out.toByteArray();
    }

    private static void fill(Worksheet sheet, String[] rows) {
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("-?[\\d.]+")) {
                    sheet.value(row, column, new BigDecimal(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }

    static Map<String, String> unzip(byte[] zip) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipFile in = ZipFile.builder().setByteArray(zip).get()) {
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                parts.put(entry.getName(), new String(in.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        return zip(parts, UTF_8);
    }

    static byte[] zip(Map<String, String> parts, Charset encoding) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                out.putNextEntry(entry);
                out.write(part.getValue().getBytes(encoding));
            }
        }
        return bytes.toByteArray();
    }
}
