package org.simplesets.internal.figure.style;

import java.util.List;
import java.util.Map;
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
}
