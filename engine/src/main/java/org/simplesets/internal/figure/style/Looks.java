package org.simplesets.internal.figure.style;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.marks.Symbol;
import org.simplesets.render.Colour;

/** Gives each category its look, by its place in an order that depends on the names alone. */
public final class Looks {
    private static final List<Symbol> SYMBOLS = List.of(Symbol.values());
    private static final List<Hatch> HATCHES = List.of(Hatch.values());

    private final List<String> categories;
    private final Look[] looks;
    private final List<Look> inOrder = new ArrayList<>();

    /** The looks of a drawing's categories, which are sorted as strings. */
    public Looks(List<String> categories, LookSettings settings) {
        this.categories = categories;
        looks = new Look[categories.size()];
        int rank = 0;
        for (String category : order(categories, settings)) {
            int index = Collections.binarySearch(categories, category);
            if (index >= 0) {
                looks[index] = look(category, rank, settings);
                inOrder.add(looks[index]);
            }
            rank++;
        }
    }

    private static Set<String> order(List<String> categories, LookSettings settings) {
        List<Name> names = new ArrayList<>();
        categories.forEach(category -> names.add(Name.of(category)));
        settings.categories.forEach(category -> names.add(Name.of(category)));
        Collections.sort(names);
        Set<String> order = new LinkedHashSet<>(settings.first);
        names.forEach(name -> order.add(name.text));
        return order;
    }

    private static Look look(String category, int rank, LookSettings settings) {
        List<Colour> palette = settings.palette;
        int symbol = rank / palette.size();
        if (Objects.requireNonNullElse(settings.symbols, settings.isGrey)) {
            // Where the colours and the symbols would start again together, the symbols skip one.
            symbol = rank + (palette.size() % SYMBOLS.size() == 0 ? rank / palette.size() : 0);
        }
        return new Look(
                category,
                rank,
                settings.colours.getOrDefault(category, palette.get(rank % palette.size())),
                SYMBOLS.get(symbol % SYMBOLS.size()),
                Objects.requireNonNullElse(settings.hatching, settings.isGrey)
                        ? HATCHES.get(rank % HATCHES.size())
                        : Hatch.NONE);
    }

    /** The look of a category, by its index among the points' categories. */
    public Look of(int categoryIndex) {
        return looks[categoryIndex];
    }

    public Look of(String category) {
        int index = Collections.binarySearch(categories, category);
        if (index < 0) {
            throw new IllegalArgumentException("a shape has the category '" + category + "', which no point has");
        }
        return looks[index];
    }

    public List<Look> inOrder() {
        return inOrder;
    }

    /** How many categories look just like an earlier one. */
    public int repeats() {
        Set<List<Object>> seen = new HashSet<>();
        inOrder.forEach(look -> seen.add(List.of(look.colour(), look.symbol(), look.hatch())));
        return inOrder.size() - seen.size();
    }

    /** Sorts as people do: numbers by value, then words regardless of case, with "zone 2" before "zone 10". */
    private record Name(String text, @Nullable BigDecimal number, String key) implements Comparable<Name> {
        private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,30}(\\.\\d{1,30})?");
        private static final Comparator<BigDecimal> NUMBERS_FIRST = Comparator.nullsLast(Comparator.naturalOrder());

        static Name of(String text) {
            BigDecimal number = NUMBER.matcher(text).matches() ? new BigDecimal(text) : null;
            return new Name(text, number, keyOf(text.toLowerCase(Locale.ROOT)));
        }

        /** Puts its length before each run of digits. */
        private static String keyOf(String text) {
            StringBuilder key = new StringBuilder();
            for (int from = 0, to = 0; from < text.length(); from = to) {
                while (to < text.length() && text.charAt(to) >= '0' && text.charAt(to) <= '9') {
                    to++;
                }
                if (to == from) {
                    to++;
                } else {
                    key.append('0').append((char) Math.min(to - from, Character.MAX_VALUE));
                }
                key.append(text, from, to);
            }
            return key.toString();
        }

        @Override
        public int compareTo(Name other) {
            int order = NUMBERS_FIRST.compare(number, other.number);
            order = order != 0 ? order : key.compareTo(other.key);
            return order != 0 ? order : text.compareTo(other.text);
        }
    }
}
