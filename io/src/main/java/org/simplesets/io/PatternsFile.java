package org.simplesets.io;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.simplesets.io.internal.drawing.PatternParser;
import org.simplesets.io.internal.json.JsonValues;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;

/**
 * The member {@code patterns} of any JSON object, such as a drawing that was edited. Other members are passed over.
 *
 * <pre>{@code
 * Plot plot = Plot.builder(data).patterns(PatternsFile.read(path)::on).build();
 * }</pre>
 */
public final class PatternsFile {
    private final List<PatternParser.Entry> entries;

    /** How many points the indices count, if the file says that these are not all of its input. */
    private final OptionalInt counted;

    private PatternsFile(List<PatternParser.Entry> entries, OptionalInt counted) {
        this.entries = entries;
        this.counted = counted;
    }

    /**
     * {@return the patterns in a file}
     *
     * @param file the file
     * @throws IOException if it cannot be read; an {@link InputException} if it cannot be used
     */
    public static PatternsFile read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    /**
     * {@return the patterns in a stream}
     *
     * @param in the stream; it is left open
     * @throws IOException if it cannot be read; an {@link InputException} if it cannot be used
     */
    public static PatternsFile read(InputStream in) throws IOException {
        return JsonValues.readObject(in, "an object with the member \"patterns\"", parser -> {
            List<PatternParser.Entry> entries = null;
            int points = 0;
            boolean hasBackground = false;
            for (String name = JsonValues.nextMember(parser); name != null; name = JsonValues.nextMember(parser)) {
                if (name.equals("patterns")) {
                    entries = PatternParser.read(parser, false);
                } else if (name.equals("points") && parser.currentToken() == JsonToken.START_ARRAY) {
                    for (; parser.nextToken() != JsonToken.END_ARRAY; points++) {
                        parser.skipChildren();
                    }
                } else {
                    hasBackground |= name.equals("background");
                    PatternParser.checkOrSkip(name, parser);
                }
            }
            return new PatternsFile(
                    JsonValues.required(entries, "patterns"),
                    hasBackground ? OptionalInt.of(points) : OptionalInt.empty());
        });
    }

    /**
     * {@return the partition of some points into these patterns, and point patterns for the rest}
     *
     * @param points the points that the patterns' indices count
     * @throws RefusedException if the patterns do not fit the points; its notice has the pattern's line in the file
     */
    public Partition on(Points points) {
        if (counted.orElse(points.size()) != points.size()) {
            throw new RefusedException(Notice.of(
                    Notice.Kind.STORED_DRAWING,
                    "its patterns count only the " + counted.getAsInt()
                            + " points that have shapes in its main view, but the input has " + points.size()));
        }
        try {
            return PatternParser.partition(entries, points);
        } catch (InputException e) {
            throw new RefusedException(e.notice());
        }
    }
}
