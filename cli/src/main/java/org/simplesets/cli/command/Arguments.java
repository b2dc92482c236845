package org.simplesets.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.simplesets.cli.console.Failures;
import org.simplesets.io.TextFile;

/**
 * Replaces each {@code @file} by the arguments in it. Picocli's own reader would decode by the locale, take the # of a
 * colour for a comment, and drop the backslashes of a Windows path.
 */
final class Arguments {
    private static final int DEEPEST = 10;

    private final List<String> expanded = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();

    Arguments(String... args) throws IOException {
        for (String argument : args) {
            if (argument.indexOf('\uFFFD') >= 0) {
                throw new IOException("Java could not decode the argument '" + argument
                        + "' in this locale; set LC_ALL=C.UTF-8, or put the argument in an @file");
            }
            add(argument, 0);
        }
    }

    String[] expanded() {
        return expanded.toArray(String[]::new);
    }

    /** The files that arguments were read from. */
    List<Path> files() {
        return files;
    }

    private void add(String argument, int depth) throws IOException {
        if (!argument.startsWith("@") || argument.length() == 1 || expanded.contains("--")) {
            expanded.add(argument);
        } else if (argument.startsWith("@@")) {
            expanded.add(argument.substring(1));
        } else if (depth == DEEPEST) {
            throw new IOException(argument + ": files of arguments include each other without end");
        } else {
            for (String word : read(argument)) {
                add(word, depth + 1);
            }
            files.add(Path.of(argument.substring(1)));
        }
    }

    private static List<String> read(String argument) throws IOException {
        try {
            List<String> words = new ArrayList<>();
            List<String> lines = TextFile.lines(Path.of(argument.substring(1)));
            for (int line = 0; line < lines.size(); line++) {
                addWords(lines.get(line) + " ", line + 1, words);
            }
            return words;
        } catch (IOException e) {
            throw new IOException(argument + ": " + Failures.describe(e) + " (write @@ for a literal @)", e);
        }
    }

    /** Words are parted by blanks outside quotes. A # starts a comment if it begins the line or stands alone. */
    private static void addWords(String line, long number, List<String> words) throws IOException {
        boolean first = true;
        for (int at = 0; at < line.length(); at++) {
            if (line.charAt(at) == '#' && (first || Character.isWhitespace(line.charAt(at + 1)))) {
                return;
            }
            if (!Character.isWhitespace(line.charAt(at))) {
                StringBuilder word = new StringBuilder();
                for (; !Character.isWhitespace(line.charAt(at)); at++) {
                    char c = line.charAt(at);
                    int close = c == '"' || c == '\'' ? line.indexOf(c, at + 1) : at;
                    if (close < 0) {
                        throw new IOException("line " + number + ": a quote is opened and not closed");
                    }
                    word.append(close == at ? String.valueOf(c) : line.substring(at + 1, close));
                    at = close;
                }
                words.add(word.toString());
                first = false;
            }
        }
    }
}
