package org.simplesets.io;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.simplesets.io.internal.drawing.PatternParser;
import org.simplesets.io.internal.drawing.StoredRows;
import org.simplesets.io.internal.json.JsonValues;
import org.simplesets.notice.InputException;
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

    /** The points that the indices count, if the file says that these are not all of its input. */
    private final Optional<StoredRows> counted;

    /** That of an overview, whose patterns keep just clear of each other at it. */
    private final OptionalDouble radius;

    private PatternsFile(List<PatternParser.Entry> entries, Optional<StoredRows> counted, OptionalDouble radius) {
        this.entries = entries;
        this.counted = counted;
        this.radius = radius;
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
            StoredRows rows = new StoredRows();
            OptionalDouble radius = OptionalDouble.empty();
            Set<String> members = new HashSet<>();
            for (String name = JsonValues.nextMember(parser); name != null; name = JsonValues.nextMember(parser)) {
                members.add(name);
                if (name.equals("patterns")) {
                    entries = PatternParser.read(parser, false);
                } else if (name.equals("points") && parser.currentToken() == JsonToken.START_ARRAY) {
                    rows.read(parser);
                } else if (name.equals("radius") && parser.currentToken().isNumeric()) {
                    radius = OptionalDouble.of(parser.getDoubleValue());
                } else {
                    PatternParser.checkOrSkip(name, parser);
                }
            }
            return new PatternsFile(
                    JsonValues.required(entries, "patterns"),
                    members.contains("background") ? Optional.of(rows) : Optional.empty(),
                    members.contains("overview") ? radius : OptionalDouble.empty());
        });
    }

    /**
     * {@return whether the file is an overview} With {@code PlotBuilder.overview}, its insets are then drawn again too.
     */
    public boolean isOverview() {
        return radius.isPresent();
    }

    /**
     * {@return the partition of some points into these patterns, and point patterns for the rest} If the
     * file is a drawing with loose points, the same rows are loose again.
     *
     * @param points the points that the patterns were found in
     * @throws RefusedException if the patterns do not fit the points; its notice has the pattern's line in the file
     */
    public Partition on(Points points) {
        try {
            Partition partition = PatternParser.partition(
                    entries, counted.map(rows -> rows.among(points)).orElse(points));
            return radius.isPresent() ? partition.withRadius(radius.getAsDouble()) : partition;
        } catch (InputException e) {
            throw new RefusedException(e.notice());
        }
    }
}
