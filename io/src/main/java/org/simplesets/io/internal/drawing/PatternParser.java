package org.simplesets.io.internal.drawing;

import static org.simplesets.io.internal.text.Refusals.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.names.Categories;
import org.simplesets.io.internal.json.JsonParsers;
import org.simplesets.io.internal.json.JsonValues;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;

/** Reads the members that drawings and files of patterns have in common. */
public final class PatternParser {
    /** A pattern, with the line on which it starts and the category that it claims, if any. */
    public record Entry(
            long line, Pattern pattern, @Nullable String category) {}

    private PatternParser() {}

    /** The partition of some points into these patterns, and point patterns for the rest. */
    public static Partition partition(List<Entry> entries, Points points) throws InputException {
        Partition partition;
        try {
            partition =
                    Partition.of(points, entries.stream().map(Entry::pattern).toList());
        } catch (RefusedException e) {
            Entry entry = entries.get((int) e.notice().line().orElseThrow() - 1);
            throw Refusals.onLine(entry.line(), Notice.Kind.BAD_VALUE, e.notice());
        }
        for (int index = 0; index < entries.size(); index++) {
            Entry entry = entries.get(index);
            String actual = points.category(entry.pattern().pointAt(0));
            if (entry.category() != null
                    && !Categories.spelled(entry.category()).equals(Categories.spelled(actual))) {
                throw Refusals.onLine(
                        entry.line(),
                        Notice.Kind.BAD_VALUE,
                        "pattern " + index + " has the category " + quote(entry.category()) + ", but its points have "
                                + quote(actual));
            }
        }
        return partition;
    }

    /** Checks the value of {@code format} or {@code version}, if the parser is at one. Any other is passed over. */
    public static void checkOrSkip(String member, JsonParser parser) throws IOException {
        String known = member.equals("format")
                ? DrawingWriter.FORMAT
                : member.equals("version") ? Integer.toString(DrawingWriter.VERSION) : null;
        if (known != null
                && !parser.getText().equals(known)
                && !parser.getText().equals(known + ".0")) {
            throw JsonValues.fault(
                    parser,
                    "the " + member + " is " + quote(parser.getText()) + ", but this program reads " + quote(known));
        }
        parser.skipChildren();
    }

    /** Reads a list of patterns. A field has no region of its own, so only a whole drawing may have one. */
    public static List<Entry> read(JsonParser parser, boolean allowsFields) throws IOException {
        List<Entry> entries = new ArrayList<>();
        JsonValues.forEachItem(parser, "a list of patterns", () -> {
            long line = JsonParsers.line(parser);
            try {
                entries.add(readPattern(parser, line, allowsFields));
            } catch (IllegalArgumentException e) {
                throw Refusals.onLine(line, Notice.Kind.BAD_VALUE, "pattern " + entries.size() + ": " + e.getMessage());
            }
        });
        return entries;
    }

    private static Entry readPattern(JsonParser parser, long line, boolean allowsFields) throws IOException {
        JsonValues.expect(parser, JsonToken.START_OBJECT, "a pattern such as {\"kind\": \"bank\", \"points\": [0, 1]}");
        String kind = "";
        String category = null;
        int[] points = {};
        List<int[]> edges = List.of();
        List<int[]> faces = List.of();
        Double coverRadius = null;
        for (String name = JsonValues.nextMember(parser); name != null; name = JsonValues.nextMember(parser)) {
            switch (name) {
                case "kind" -> kind = parser.getText();
                case "category" -> category = parser.getText();
                case "points" -> points = readIndices(parser, "point");
                case "edges" -> edges = readLists(parser);
                case "faces" -> faces = readLists(parser);
                case "coverRadius" ->
                    coverRadius = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
                default -> {}
            }
            parser.skipChildren();
        }
        Pattern pattern =
                allowsFields && kind.equals("field") ? Pattern.field(points) : pattern(kind, points, edges, faces);
        return new Entry(line, coverRadius == null ? pattern : pattern.withCoverRadius(coverRadius), category);
    }

    private static Pattern pattern(String kind, int[] points, List<int[]> edges, List<int[]> faces) {
        Pattern pattern = switch (kind) {
            case "point" -> Pattern.point(points);
            case "bank" -> Pattern.bank(points);
            case "island" -> Pattern.island(points);
            case "graph" -> Pattern.graph(points, edges, faces);
            default ->
                throw new IllegalArgumentException("the kind is " + (kind.isEmpty() ? "missing" : quote(kind))
                        + ", but must be point, bank, island or graph");
        };
        if (pattern.kind() != Pattern.Kind.GRAPH && !(edges.isEmpty() && faces.isEmpty())) {
            throw new IllegalArgumentException("it has edges or faces, so its kind must be graph and not " + kind);
        }
        return pattern;
    }

    private static List<int[]> readLists(JsonParser parser) throws IOException {
        List<int[]> lists = new ArrayList<>();
        JsonValues.forEachItem(
                parser, "a list of lists of point indices", () -> lists.add(readIndices(parser, "point")));
        return lists;
    }

    static int[] readIndices(JsonParser parser, String ofWhat) throws IOException {
        IntStream.Builder indices = IntStream.builder();
        JsonValues.forEachItem(parser, "a list of " + ofWhat + " indices", () -> {
            double index = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
            if (index != (int) index) {
                throw JsonValues.fault(parser, quote(parser.getText()) + " is not the index of a " + ofWhat);
            }
            indices.add((int) index);
        });
        return indices.build().toArray();
    }
}
