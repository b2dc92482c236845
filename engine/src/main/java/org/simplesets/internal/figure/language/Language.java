package org.simplesets.internal.figure.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figure's own words, and how it writes numbers and dates. Immutable. */
public final class Language {
    /** Smaller numbers may be years. */
    public static final int LEAST_GROUPED = 10_000;

    private static final Pattern SLOT = Pattern.compile("\\{(\\d)}");
    private static final Map<String, String> ENGLISH = table("en");
    public static final Language USUAL = new Language(null, Map.of());

    private final @Nullable Locale locale;
    private final Map<String, String> stated;
    private final Map<String, String> words = new TreeMap<>(ENGLISH);
    private final boolean isShipped;

    private Language(@Nullable Locale locale, Map<String, String> stated) {
        this.locale = locale;
        this.stated = stated;
        Map<String, String> own = locale == null ? ENGLISH : table(locale.getLanguage());
        isShipped = !own.isEmpty();
        words.putAll(own);
        if (locale != null && !isShipped) {
            words.put("months", months(locale));
        }
        boolean isAbroad = locale != null
                && !locale.getCountry().isEmpty()
                && !List.of(own.getOrDefault("regions", "").split(" ")).contains(locale.getCountry());
        if (locale != null && (isAbroad || !isShipped)) {
            DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
            words.put("decimal", String.valueOf(symbols.getDecimalSeparator()));
            // Few fonts have the narrow space.
            words.put("grouping", String.valueOf(symbols.getGroupingSeparator()).replace('\u202F', '\u00A0'));
        }
        words.remove("regions");
        words.putAll(stated);
    }

    private static String months(Locale locale) {
        return Stream.of(Month.values())
                .map(month -> month.getDisplayName(TextStyle.SHORT_STANDALONE, locale))
                .collect(Collectors.joining(","));
    }

    /** Empty for a language that is not shipped. */
    private static Map<String, String> table(String language) {
        Properties table = new Properties();
        try (InputStream in = Language.class.getResourceAsStream("words-" + language + ".properties")) {
            if (in != null) {
                table.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> words = new TreeMap<>();
        table.stringPropertyNames().forEach(key -> words.put(key, table.getProperty(key)));
        return words;
    }

    public Language in(Locale other) {
        return new Language(other, stated);
    }

    public Language with(String key, String text) {
        if (!words.containsKey(key)) {
            throw new IllegalArgumentException(
                    "'" + key + "' is not one of the figure's words: " + String.join(", ", words.keySet()));
        }
        if (key.equals("months") && text.split(",", -1).length != Month.values().length) {
            throw new IllegalArgumentException("the months must be twelve names with commas between them");
        }
        Map<String, String> more = new TreeMap<>(stated);
        more.put(key, text);
        return new Language(locale, more);
    }

    public Locale locale() {
        return locale == null ? Locale.ENGLISH : locale;
    }

    /** Whether English stands in for all words of the stated language. */
    public boolean lacksWords() {
        return !isShipped && stated.isEmpty();
    }

    /** A word, with some texts in its slots {0}, {1} and so on. */
    public String word(String key, String... texts) {
        return filled(words.getOrDefault(key, key), texts);
    }

    /** The same for a count in slot 0. A bar parts the form for one from that for any other number. */
    public String counted(String key, long count, String... more) {
        String[] forms = words.getOrDefault(key, key).split("\\|", 2);
        return filled(
                forms[count == 1 ? 0 : forms.length - 1],
                Stream.concat(Stream.of(count(count)), Stream.of(more)).toArray(String[]::new));
    }

    public String count(long count) {
        return number(Long.toString(count), groupsLongNumbers() && count >= LEAST_GROUPED);
    }

    private static String filled(String template, String... texts) {
        return template.indexOf('{') < 0
                ? template
                : SLOT.matcher(template).replaceAll(slot -> {
                    int index = Integer.parseInt(slot.group(1));
                    return Matcher.quoteReplacement(index < texts.length ? texts[index] : slot.group());
                });
    }

    /** Without a stated locale, numbers are written as tables write them. */
    public boolean groupsLongNumbers() {
        return locale != null || stated.containsKey("grouping");
    }

    /** A number that is spelled as in Java, in this language. */
    public String number(String plain, boolean isGrouped) {
        int start = plain.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < plain.length() && Character.isDigit(plain.charAt(end))) {
            end++;
        }
        StringBuilder text = new StringBuilder(plain.replace(".", word("decimal")));
        for (int at = end - 3; isGrouped && at > start; at -= 3) {
            text.insert(at, word("grouping"));
        }
        return text.toString();
    }

    public String month(LocalDate date) {
        return word("months").split(",", -1)[date.getMonthValue() - 1].strip();
    }

    /** Without the year. */
    public String day(LocalDate date) {
        return word("day", Integer.toString(date.getDayOfMonth()), month(date));
    }
}
