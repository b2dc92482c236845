package org.simplesets.notice;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the library has to say: what it skipped, assumed or left out, or why it {@linkplain Refusal refused}.
 * The kind, the lines and the advice are for programs. The wording of the message is for people, and may change.
 */
public final class Notice implements Serializable {
    private static final long serialVersionUID = 1;

    /** What a notice is about. More kinds may be added. */
    public enum Kind {
        /** Rows or geometries did not become points. */
        ROWS_SKIPPED,
        /** Lines that are no data, such as a title, units or totals, were passed over. */
        LINES_PASSED_OVER,
        /** The input leaves its encoding, sheet or columns open, and one reading was taken. */
        READING_ASSUMED,
        /** Categories are missing, are lists, or look like two spellings of one name. */
        DOUBTFUL_CATEGORY,
        /** The input is a stored drawing, of which only the points were read. */
        STORED_DRAWING,
        /** A stated setting has no effect on this data. */
        SETTING_IGNORED,
        /** Points lie outside the figure's extent. */
        POINTS_OUTSIDE,
        /** A few far points squeeze the rest together. */
        OUTLIERS,
        /** Points have their shapes in an inset only. */
        SHAPES_IN_INSET,
        /** The shapes are too small to see. */
        SHAPES_TOO_SMALL,
        /** The scale bar holds only in the middle of the map. */
        UNEVEN_SCALE,
        /** Text, labels or entries of the legend found no room. */
        NO_ROOM,
        /** Different categories look the same. */
        LOOKS_REPEAT,
        /** The font cannot show some text as it should be. */
        TEXT_NOT_SHOWN,
        /** The input is damaged, or is in no format that is read. */
        MALFORMED_INPUT,
        /** The input can be read in several ways, and a setting must decide. */
        AMBIGUOUS_INPUT,
        /** A column or a sheet that was named does not exist. */
        NAME_NOT_FOUND,
        /** A value is not a number, or is out of range. */
        BAD_VALUE,
        /** The input has no points. */
        NO_POINTS,
        /** The input or the output is larger than a limit allows. */
        PAST_LIMIT,
        /** The radius piles too many shapes over one place. */
        TOO_CROWDED,
        /** The radius or the tolerance is too small for the precision of the coordinates. */
        TOO_FINE,
        /** A point, a shape or the extent has no place on the map. */
        OFF_THE_MAP,
        /** What was to be read as a stored drawing is none, though it may be a table of points. */
        NO_DRAWING,
        /** Text is smaller, or a line is thinner, than the limit for print. */
        BELOW_PRINT_LIMIT,
        /** The method cannot draw such data, though another can. */
        UNSUITED_METHOD,
        /** Points are loose: they have markers, but no shapes. */
        LOOSE_POINTS,
        /** The figure has no shape at all. */
        NO_SHAPES,
        /** An overview is shown on a page far from the one that it was planned for. */
        OTHER_PAGE
    }

    /** What it is about. */
    private final Kind kind;

    /** The message, in pieces of text and choices. */
    private final Serializable[] parts;

    /** Those that the message mentions come first. */
    private final Choice[] advice;

    /** The first lines concerned. */
    private final long[] lines;

    /** How many things are concerned. */
    private final long count;

    private Notice(Kind kind, Serializable[] parts, Choice[] advice, long[] lines, long count) {
        this.kind = requireNonNull(kind, "the kind is null");
        this.parts = parts;
        this.advice = advice;
        this.lines = lines;
        this.count = count;
    }

    /**
     * {@return a notice}
     *
     * @param kind what it is about
     * @param parts the message in pieces. A {@link Setting} or a {@link Choice} becomes advice, and a notice adds its
     *     message and advice. Anything else is taken as text.
     */
    public static Notice of(Kind kind, Object... parts) {
        List<Serializable> pieces = new ArrayList<>();
        Set<Choice> advice = new LinkedHashSet<>();
        for (Object part : parts) {
            Object piece = part instanceof Setting setting ? Choice.of(setting) : part;
            if (piece instanceof Notice notice) {
                pieces.addAll(List.of(notice.parts));
                advice.addAll(notice.advice());
            } else if (piece instanceof Choice choice) {
                pieces.add(choice);
                advice.add(choice);
            } else {
                pieces.add(String.valueOf(piece));
            }
        }
        return new Notice(kind, pieces.toArray(Serializable[]::new), advice.toArray(Choice[]::new), new long[0], 1);
    }

    /**
     * {@return this notice with more advice, which the message gives in its own words}
     *
     * @param choice the advice
     */
    public Notice advising(Choice choice) {
        Choice[] more = Arrays.copyOf(advice, advice.length + 1);
        more[advice.length] = requireNonNull(choice, "the choice is null");
        return new Notice(kind, parts, more, lines, count);
    }

    /**
     * {@return this notice, about some things}
     *
     * @param count how many there are
     * @param lines the lines of the first of them, if they have any
     */
    public Notice about(long count, List<Long> lines) {
        return new Notice(
                kind, parts, advice, lines.stream().mapToLong(line -> line).toArray(), count);
    }

    /** {@return what the notice is about} */
    public Kind kind() {
        return kind;
    }

    /** {@return the message, in one sentence} A setting that it mentions stands in square brackets. */
    public String message() {
        return message(Choice::toString);
    }

    /**
     * {@return the message in the terms of the caller's own interface}
     *
     * @param naming gives the words for each setting that the message mentions, such as the name of a field in a form
     */
    public String message(Function<Choice, String> naming) {
        StringBuilder message = new StringBuilder();
        for (Serializable part : parts) {
            message.append(part instanceof Choice choice ? naming.apply(choice) : part);
        }
        return message.toString();
    }

    /** {@return the first line of the input that is concerned, from 1} In a sheet or a result set it is the row. */
    public OptionalLong line() {
        return Arrays.stream(lines).findFirst();
    }

    /** {@return the lines that are concerned} Where there are many, these are the first of them. */
    public List<Long> lines() {
        return Arrays.stream(lines).boxed().toList();
    }

    /** {@return how many rows, points or categories are concerned; 1 if the notice counts nothing} */
    public long count() {
        return count;
    }

    /** {@return the settings that bear on the matter, each with a value where one is known to help} */
    public List<Choice> advice() {
        return List.of(advice);
    }

    /**
     * {@return the number that is advised for a setting, such as a radius that works}
     *
     * @param setting the setting
     */
    public OptionalDouble advised(Setting setting) {
        return Arrays.stream(advice)
                .filter(choice -> choice.setting() == setting)
                .flatMapToDouble(choice -> choice.number().stream())
                .findFirst();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Notice notice
                && kind == notice.kind
                && count == notice.count
                && message().equals(notice.message())
                && Arrays.equals(advice, notice.advice)
                && Arrays.equals(lines, notice.lines);
    }

    @Override
    public int hashCode() {
        return 31 * kind.name().hashCode() + message().hashCode();
    }

    /** {@return the {@linkplain #message() message}} */
    @Override
    public String toString() {
        return message();
    }
}
