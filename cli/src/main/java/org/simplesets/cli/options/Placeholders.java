package org.simplesets.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simplesets.cli.console.Streams;

/** The words in braces that tell the outputs and titles of a batch apart. */
public final class Placeholders {
    public static final String NAME = "{name}";
    public static final String GROUP = "{group}";
    public static final String METHOD = "{method}";
    public static final String TIME = "{time}";

    private static final List<String> ALL = List.of(NAME, GROUP, METHOD, TIME);
    private static final Pattern WORD = Pattern.compile("\\{[A-Za-z]+}");

    private Placeholders() {}

    public static Map<String, String> values(String input, String group, String method, String time) {
        return Map.of(NAME, stem(input), GROUP, group, METHOD, method, TIME, time);
    }

    /** An input's file name without its folder and extension. */
    public static String stem(String input) {
        if (input.equals(Streams.STANDARD)) {
            return "stdin";
        }
        return String.valueOf(Path.of(input).getFileName()).replaceFirst("(?i)(?<=.)\\.[^.]*(\\.gz)?$", "");
    }

    public static boolean occurIn(String text) {
        return WORD.matcher(text).find();
    }

    /** Throws an IllegalArgumentException for a word in braces that is no placeholder. */
    public static void check(String text) {
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            if (!ALL.contains(word.group())) {
                throw new IllegalArgumentException(
                        word.group() + " in '" + text + "' is no placeholder; there are " + String.join(", ", ALL));
            }
        }
    }

    /** Text with each placeholder replaced by its value. */
    public static String fill(String text, Map<String, String> values) {
        return fill(text, values, value -> value);
    }

    /** The same for a path: a value from the data cannot lead into another folder, or be illegal on Windows. */
    public static String fillPath(String path, Map<String, String> values) {
        return fill(path, values, value -> value.replaceAll("[\\p{Cntrl}/\\\\:*?\"<>|]|^\\.(?=\\.?$)", "_"));
    }

    private static String fill(String text, Map<String, String> values, UnaryOperator<String> cleaning) {
        return WORD.matcher(text)
                .replaceAll(word ->
                        Matcher.quoteReplacement(cleaning.apply(values.getOrDefault(word.group(), word.group()))));
    }
}
