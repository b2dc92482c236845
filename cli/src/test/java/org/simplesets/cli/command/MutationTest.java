package org.simplesets.cli.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files are drawn or refused in one line. {@code -Dsimplesets.mutations=N} sets how many of each are tried. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("simplesets.mutations", 60);
    private static final List<String> SPLINTERS =
            List.of("\"", ",", ";", "\n", "\r", " ", "\0", "{", "}", "[", "]", ":", "#", "<", "e999", "-", "null", "ÿ");

    private static final String CSV = "Title\nname;lon;lat;type\n\"a;\nb\";6,5;50,25;Café\nc;7;51;bar\nd;;1;bar\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                CSV,
                "a 0 0\nb 1.5 2\n# note\n\"c d\" -3 4e1\n",
                "{\"data\":[{\"x\":1,\"y\":2.5,\"label\":\"\\u00e9\"},{\"x\":3,\"y\":null,\"n\":{\"a\":[1,[2]]}}]}",
                "{\"x\":1,\"y\":2,\"label\":1}\n{\"x\":3,\"y\":4,\"label\":2}\n",
                "{\"features\":[{\"type\":\"Feature\",\"properties\":{\"kind\":\"a\"},"
                        + "\"geometry\":{\"type\":\"MultiPoint\",\"coordinates\":[[1,2,3],[4,5]]}}]}",
                "{\"x\":{\"0\":1,\"1\":2},\"y\":{\"0\":3,\"1\":4},\"label\":{\"0\":\"a\",\"1\":null}}",
                "{\"a\":{\"x\":1,\"y\":2},\"b\":{\"x\":3,\"y\":4}}",
                "{\"t\":{\"columns\":[\"x\",\"y\"],\"index\":[0,1],\"data\":[[1,2],[3,4]]}}",
                "{\"elements\":{\"nodes\":[{\"position\":{\"x\":1,\"y\":2}}],\"edges\":[{\"a\":1}]},\"n\":1}",
                "type\tgeom\n\"a\tSRID=4326;POINT (1 2)\nb\"\tMULTIPOINT ((3 4),(5 6))\n",
                "type;lat;lon\na;51°30'26\"N;0 07 39 W\nb;S 3.5;4,5E\n",
                "type,at\na,\"(39.2, -76.6)\"\nb,1.5N 2.5W\n",
                GisInputTest.KML,
                GisInputTest.GPX
            })
    void text(String sample) {
        survive(sample.getBytes(UTF_8), Run::reading);
    }

    @Test
    void utf16() {
        survive(CSV.getBytes(UTF_16), Run::reading);
    }

    @Test
    void workbookArchive() throws IOException {
        Map<String, String> parts = Workbooks.unzip(Workbooks.of("Data", "x,y,type\n1,2,a\n3,4,b"));
        parts.remove("docProps/core.xml"); // It holds the time.
        survive(Workbooks.zip(parts), Run::reading);
    }

    @Test
    void workbookParts() throws IOException {
        Map<String, String> parts = Workbooks.unzip(Workbooks.of("Data", "x,y,type\n1,2,a\n3,4,b", "More", "1"));
        List<String> names = new ArrayList<>(parts.keySet());
        Random random = new Random(1);
        for (int round = 0; round < 2 * ROUNDS; round++) {
            String name = round % 2 == 0 ? Workbooks.FIRST_SHEET : names.get(random.nextInt(names.size()));
            String whole = parts.get(name);
            parts.put(name, mutated(whole, random));
            byte[] book = Workbooks.zip(parts);
            requireCleanEnd(Run.reading(book), book);
            parts.put(name, whole);
        }
    }

    @Test
    void shapefileParts() throws IOException {
        Map<String, String> parts = Shapefiles.of(UTF_8, "café 1 2", "bar 3 4 5 6", "none");
        parts.putAll(Map.of("a.cpg", "UTF-8", "a.prj", "GEOGCS[\"WGS 84\",PRIMEM[\"Greenwich\",0]]"));
        List<String> names = new ArrayList<>(parts.keySet());
        Random random = new Random(1);
        for (int round = 0; round < 3 * ROUNDS; round++) {
            String name = names.get(round % names.size());
            String whole = parts.get(name);
            parts.put(name, mutated(whole, random));
            byte[] archive = Workbooks.zip(parts, ISO_8859_1);
            requireCleanEnd(Run.reading(archive), archive);
            parts.put(name, whole);
        }
    }

    @Test
    void joinedTable(@TempDir Path folder) {
        survive("id,type\nc1,a\nc2,\"b\"\nc2,c\n".getBytes(UTF_8), bytes -> {
            try {
                return Run.reading("id,x,y\nc1,1,2\nc2,3,4\n", "--join", Files.write(folder.resolve("b.csv"), bytes));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Test
    void patterns(@TempDir Path folder) throws IOException {
        Path points = Files.writeString(folder.resolve("points.txt"), "a 0 0\na 4 0\na 0 4\nb 9 9\nb 9 12\n");
        String sample = "{\"version\":1,\"patterns\":[{\"kind\":\"graph\",\"category\":\"a\",\"points\":[0,1,2],"
                + "\"edges\":[[0,1]],\"faces\":[[0,1,2]]},{\"kind\":\"bank\",\"points\":[3,4],\"coverRadius\":1.5}]}";
        survive(
                sample.getBytes(UTF_8),
                bytes -> Run.piping(
                        new ByteArrayInputStream(bytes), "draw", points, "--patterns=-", "-o-", "--format=json"));
    }

    private static void survive(byte[] sample, Function<byte[], Run> command) {
        command.apply(sample).succeeded();
        Random random = new Random(sample.length);
        for (int round = 0; round < ROUNDS; round++) {
            byte[] damaged = mutated(new String(sample, ISO_8859_1), random).getBytes(ISO_8859_1);
            requireCleanEnd(command.apply(damaged), damaged);
        }
    }

    private static void requireCleanEnd(Run run, byte[] input) {
        String shown = Base64.getEncoder().encodeToString(input);
        assertThat(run.err()).as(shown).doesNotContain("internal error", "Exception", "out of memory", "\tat ");
        if (run.status() == 0) {
            assertThat(run.points()).as(shown).isNotEmpty();
        } else {
            run.refused("simplesets: ");
        }
    }

    private static String mutated(String whole, Random random) {
        StringBuilder text = new StringBuilder(whole);
        for (int changes = 1 + random.nextInt(3); changes > 0 && !text.isEmpty(); changes--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(12));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 3 -> text.setCharAt(at, (char) random.nextInt(256));
                case 4, 5 -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
                default -> text.insert(at, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
        }
        return text.toString();
    }
}
