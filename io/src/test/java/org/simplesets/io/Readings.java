package org.simplesets.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simplesets.Dataset;
import org.simplesets.notice.Notice;
import org.simplesets.pattern.Points;

/** Reads text for tests. */
final class Readings {
    private Readings() {}

    /** A slash ends a line. */
    static Dataset read(String lines) throws IOException {
        return TableReader.defaults()
                .read(new ByteArrayInputStream(lines.replace('/', '\n').getBytes(UTF_8)));
    }

    /** Each as "category x y". */
    static List<String> points(Dataset data) {
        Points rows = data.rows();
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.category(row) + " " + rounded(rows.x(row)) + " " + rounded(rows.y(row)))
                .toList();
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(Math.round(1e6 * value), 6)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String said(Dataset data) {
        return data.notices().stream().map(Notice::message).collect(Collectors.joining("\n"));
    }
}
