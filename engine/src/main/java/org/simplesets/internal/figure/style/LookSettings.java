package org.simplesets.internal.figure.style;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.simplesets.render.Colour;

/** What a figure's builder has been told about the categories' looks. Null leaves the choice to the palette. */
public final class LookSettings {
    public List<Colour> palette = List.of();

    /** Whether the palette needs hatching and symbols to tell categories apart. */
    public boolean isGrey;

    public @Nullable Boolean hatching;
    public @Nullable Boolean symbols;
    public final Map<String, Colour> colours = new TreeMap<>();

    /** Those of the whole series of figures. */
    public List<String> categories = List.of();

    public List<String> first = List.of();

    /** Whether a palette was named, whose colours must then go to the categories in turn. */
    public boolean isNamed;

    /** What categories are called on the page. */
    public final Map<String, String> names = new TreeMap<>();

    /** The colours for more than a few categories, unless a palette is named. */
    public List<Colour> distinct = List.of();

    public boolean greysTail = true;

    /** Those whose labels found no room, and which the legend must therefore tell. The layout sets them. */
    public Set<String> keyed = Set.of();

    /** Whether those get numbers, which need a legend that has room for them all. */
    public boolean numbersKeyed;

    public LookSettings copy() {
        LookSettings copy = new LookSettings();
        copy.palette = palette;
        copy.isGrey = isGrey;
        copy.distinct = distinct;
        copy.greysTail = greysTail;
        copy.keyed = keyed;
        copy.numbersKeyed = numbersKeyed;
        copy.hatching = hatching;
        copy.symbols = symbols;
        copy.colours.putAll(colours);
        copy.names.putAll(names);
        copy.categories = categories;
        copy.first = first;
        copy.isNamed = isNamed;
        return copy;
    }

    /** Whether any of some number of categories may have a marker that is no circle. */
    public boolean usesSymbols(int count) {
        return Objects.requireNonNullElse(symbols, isGrey)
                || Math.max(count, categories.size()) + first.size() > palette.size();
    }
}
