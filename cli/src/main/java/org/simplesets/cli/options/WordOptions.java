package org.simplesets.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.simplesets.figure.FigureBuilder;
import org.simplesets.figure.PageBuilder;
import picocli.CommandLine.Option;

/** The options for the words on and around a figure. */
final class WordOptions {
    private enum Alignment {
        CENTRE,
        CENTER,
        LEFT
    }

    @Option(names = "--title", paramLabel = "TEXT", description = "The text above the figure.")
    private String title = "";

    @Option(names = "--subtitle", paramLabel = "TEXT", description = "A smaller line under the title.")
    private String subtitle = "";

    @Option(names = "--caption", paramLabel = "TEXT", description = "A caption or a source, at the foot.")
    private String caption = "";

    @Option(names = "--align", paramLabel = "HOW", description = "Title and legend: centre (default) or left.")
    private Alignment alignment = Alignment.CENTRE;

    @Option(names = "--description", paramLabel = "TEXT", description = "The text for screen readers, in SVG and PDF.")
    private String description = "";

    @Option(names = "--legend-title", paramLabel = "TEXT", description = "The legend's heading.")
    private String legendTitle = "";

    @Option(names = "--legend-counts", description = "Give each entry of the legend its number of rows.")
    private boolean legendCounts;

    @Option(names = "--name", paramLabel = "CATEGORY=TEXT", description = "What a category is called. Repeatable.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--size-title", paramLabel = "TEXT", description = "The heading of the key to the markers' areas.")
    private @Nullable String sizeTitle;

    @Option(names = "--markup", description = "Read <i>, <b>, <sup> and <sub> in all texts.")
    private boolean markup;

    @Option(
            names = "--locale",
            paramLabel = "TAG",
            description = "For numbers, dates and the figure's own words, as de-DE.")
    private @Nullable Locale locale;

    @Option(
            names = "--word",
            paramLabel = "KEY=TEXT",
            description = "Replace one of the figure's own words. Repeatable.")
    private List<String> words = new ArrayList<>();

    /** Those that may hold placeholders: the title, the description, and then the rest. */
    List<String> texts() {
        return List.of(title, description, subtitle, caption, legendTitle);
    }

    void setPage(PageBuilder<?> page, UnaryOperator<String> filling) {
        page.title(filling.apply(title));
        page.subtitle(filling.apply(subtitle));
        page.caption(filling.apply(caption));
        page.description(filling.apply(description));
        page.legendTitle(filling.apply(legendTitle));
        page.legendCounts(legendCounts);
        page.alignLeft(alignment == Alignment.LEFT);
        page.markup(markup);
        if (locale != null) {
            page.locale(locale);
        }
        for (String word : words) {
            int split = split("--word", word, List.of());
            page.word(word.substring(0, split).strip(), word.substring(split + 1));
        }
    }

    void setNames(FigureBuilder figure, List<String> categories) {

        if (sizeTitle != null) {
            figure.sizeTitle(sizeTitle);
        }
        for (String name : names) {
            int split = split("--name", name, categories);
            figure.name(Converters.category(name.substring(0, split)), name.substring(split + 1));
        }
    }

    /** Either side may have an equals sign of its own, so the last that ends a known name counts, or else the first. */
    private static int split(String flag, String text, List<String> known) {
        int first = text.indexOf('=');
        if (first < 0) {
            throw new IllegalArgumentException(flag + " '" + text + "' needs an equals sign before its text");
        }
        int split = text.lastIndexOf('=');
        while (split > first && !known.contains(Converters.category(text.substring(0, split)))) {
            split = text.lastIndexOf('=', split - 1);
        }
        return split;
    }
}
