package org.simplesets.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.simplesets.io.internal.text.DecodedText;

/**
 * What separates the fields of a text table.
 *
 * @param symbol the character; a space stands for any run of blanks
 */
public record Delimiter(char symbol) {
    /** Any run of blanks. */
    public static final Delimiter BLANKS = new Delimiter(' ');

    /** The less likely a character is to occur inside a field, the sooner it is taken. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',', ' ');

    /** The delimiter under which a line is a header; failing that, under which most lines hold two numbers. */
    static Delimiter detect(List<String> lines, ToIntFunction<List<String>> knownNames) {
        Delimiter best = BLANKS;
        long bestScore = 0;
        for (char symbol : CANDIDATES) {
            Delimiter candidate = new Delimiter(symbol);
            long score = candidate.score(lines, knownNames);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private long score(List<String> lines, ToIntFunction<List<String>> knownNames) {
        int parted = 0;
        int data = 0;
        boolean named = false;
        boolean header = false;
        int width = usualWidth(lines);
        int alike = 0;
        for (String line : lines) {
            if (symbol == ' ' || line.indexOf(symbol) >= 0) {
                List<String> cells = split(line);
                parted += cells.size() > 1 ? 1 : 0;
                boolean isData = Header.isData(cells);
                named |= data == 0 && knownNames.applyAsInt(cells) >= 2;
                header |= data == 0 && !isData && width > 1 && cells.size() == width;
                data += isData ? 1 : 0;
                alike += cells.size() == width ? 1 : 0;
            }
        }
        // A title such as "lon and lat" looks like a header too, so a header needs numbers or its like below it.
        if (symbol != ' ' && named && (data > 0 || (alike > 1 && alike == lines.size()))) {
            return Long.MAX_VALUE;
        }
        // Unknown names make a header too, if nearly all lines have as many fields.
        if (symbol != ' ' && header && data > 0 && 4 * alike >= 3 * lines.size()) {
            return Long.MAX_VALUE - 1;
        }
        return data > 0 ? (long) lines.size() + data : parted;
    }

    /** The commonest number of fields in some lines, and of two such the larger. */
    int usualWidth(List<String> lines) {
        Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        lines.forEach(line -> counts.merge(split(line).size(), 1, Integer::sum));
        return counts.isEmpty()
                ? 0
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    /** The fields of one line. Delimiters between double quotes are kept, and two quotes in there stand for one. */
    public List<String> split(String line) {
        return symbol == ' ' ? words(line) : fields(line);
    }

    private List<String> fields(String line) {
        List<String> fields = new ArrayList<>();
        for (int from = 0; from <= line.length(); ) {
            int close = from < line.length() && line.charAt(from) == '"' ? closingQuote(line, from) : -1;
            int end = line.indexOf(symbol, Math.max(from, close));
            end = end < 0 ? line.length() : end;
            fields.add(DecodedText.trim(close < 0 ? line.substring(from, end) : unquoted(line, from, close, end)));
            from = end + 1;
        }
        return fields;
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>(4);
        for (int from = 0; from < line.length(); from++) {
            if (!DecodedText.isPadding(line.charAt(from))) {
                int close = line.charAt(from) == '"' ? closingQuote(line, from) : -1;
                int end = Math.max(from, close);
                while (end < line.length() && !DecodedText.isPadding(line.charAt(end))) {
                    end++;
                }
                words.add(close < 0 ? line.substring(from, end) : DecodedText.trim(unquoted(line, from, close, end)));
                from = end;
            }
        }
        return words;
    }

    private static int closingQuote(String line, int open) {
        int close = line.indexOf('"', open + 1);
        while (close >= 0 && line.startsWith("\"\"", close)) {
            close = line.indexOf('"', close + 2);
        }
        return close;
    }

    private static String unquoted(String line, int open, int close, int end) {
        return line.substring(open + 1, close).replace("\"\"", "\"") + line.substring(close + 1, end);
    }
}
