package org.simplesets.cli.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inputs here never end, so a reader that did not stop at a limit would not stop at all. */
class LimitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x,y,label/1,2,     | a      | line 2: past the limit of 1,000,000 characters
            x,y,label/1,2,"    | a/     | line 2: a quote is opened and not closed, or runs past the limit
            [{"x":"            | a      | line 1: past the limit of 1,000,000 characters
            [{"x":             | 1      | line 1: past the limit of 1,000,000 characters
            [{"                | x      | line 1: past the limit of 1,000,000 characters
            [{"x":             | [      | line 1: past the limit of 100 levels of JSON nesting
            <kml>              | <a>    | line 1: past the limit of 100 levels of XML nesting
            <kml a="           | a      | past the limit of 1,000,000 characters
            <gpx><wpt><name>   | a      | past the limit of 1,000,000 characters
            ``                 | {"a":  | line 1: past the limit of 100 levels of JSON nesting
            """)
    void endlessInputIsRefused(String start, String repeated, String message) {
        Run.piping(endless(start, repeated), "draw", "-", "-o", "-").refused(message);
    }

    private static InputStream endless(String start, String repeated) {
        byte[] head = start.replace('/', '\n').getBytes(UTF_8);
        byte[] loop = repeated.replace('/', '\n').getBytes(UTF_8);
        return new InputStream() {
            private int position;

            @Override
            public int read() {
                int at = position++;
                return at < head.length ? head[at] : loop[(at - head.length) % loop.length];
            }
        };
    }

    @Test
    void aFieldJustWithinTheLimitIsRead() {
        assertThat(Run.reading("x,y,label,note\n1,2,a," + "n".repeat(999_990) + "\n3,4,a,\n")
                        .points())
                .hasSize(2);
    }

    @Test
    void aWorkbookIsHeldToItsStatedSizeAndThatToTheLimit() throws IOException {
        Run.reading(statingSize(2_000_000_000)).refused("past the limit of 1,000,000,000 bytes");
        Run.reading(statingSize(10)).refused("the archive is damaged");
    }

    private static byte[] statingSize(int size) throws IOException {
        byte[] zip = Workbooks.zip(Workbooks.unzip(Workbooks.of("Data", "x,y\n1,2")));
        int directory = new String(zip, ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size);
        return zip;
    }

    @Test
    void aCellIsHeldToTheLimitOfAField() throws IOException {
        for (int length : new int[] {1_000_001, 5_000_000}) {
            Map<String, String> parts = Workbooks.unzip(Workbooks.of("Data", "x,y,type\n1,2,long"));
            parts.compute("xl/sharedStrings.xml", (name, xml) -> xml.replace("long", "a".repeat(length)));
            Run.reading(Workbooks.zip(parts)).refused("past the limit of 1,000,000 characters");
        }
    }
}
