package org.simplesets.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.cli.console.Streams;
import org.simplesets.figure.Figure;
import org.simplesets.figure.PanelsBuilder;
import org.simplesets.io.GeoJson;
import org.simplesets.print.PrintOptions;
import picocli.CommandLine.Option;

/** The options that say what is written, and where. */
public final class OutputOptions {
    public static final String HEADING = "Output";

    private static final String EXTENSIONS = ".svg, .pdf, .eps, .png, .tif, .tiff, .json or .geojson";

    private enum Scale {
        SHARED,
        FREE
    }

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUTPUT",
            description = "A file ending in " + EXTENSIONS + ", or - for standard output. May be "
                    + "repeated. In a batch, {name}, {group}, {method} and {time} stand for the input, the "
                    + "value of --split-by, the method and the time.")
    private List<String> outputs = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "What standard output gets: svg (default), pdf, eps, png, tiff, json or geojson.")
    private @Nullable Format standardFormat;

    @Option(names = "--panels", description = "Put all figures with the same output on one page, under one legend.")
    private boolean panels;

    @Option(names = "--panel-columns", paramLabel = "N", description = "Default: what uses the page best.")
    private @Nullable Integer columns;

    @Option(names = "--panel-order", paramLabel = "A,B", description = "The groups whose panels come first.")
    private List<String> order = new ArrayList<>();

    @Option(names = "--panel-title", paramLabel = "TEXT", description = "Default: what differs between the panels.")
    private @Nullable String panelTitle;

    @Option(names = "--panel-scale", paramLabel = "HOW", description = "shared or free. Default: shared in each input.")
    private @Nullable Scale scale;

    @Option(names = "--cmyk", description = "Write PDF, EPS and TIFF in CMYK, with black in black ink alone.")
    private boolean cmyk;

    @Option(names = "--icc", paramLabel = "FILE", description = "The CMYK profile of the press. Implies --cmyk.")
    private @Nullable Path profile;

    @Option(names = "--pdf-a", description = "Write PDF as PDF/A-2b, for archives.")
    private boolean pdfA;

    @Option(
            names = "--tolerance",
            paramLabel = "D",
            description = "How far GeoJSON may stray from the true arcs, in the units of --radius. "
                    + "Default: a thousandth of the radius.")
    private @Nullable Double tolerance;

    @Option(names = "--visible-parts", description = "In GeoJSON, leave out what other shapes cover.")
    private boolean visibleParts;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print errors only.")
    private boolean quiet;

    /** Throws an IllegalArgumentException unless each output has a format, and a name of its own for each drawing. */
    public void check(int inputs, boolean splits, int methods, int times) {
        if (!panels && !order.isEmpty()) {
            throw new IllegalArgumentException("--panel-order needs --panels");
        }
        if (!panels && (columns != null || panelTitle != null || scale != null)) {
            throw new IllegalArgumentException("--panel-columns, --panel-title and --panel-scale need --panels");
        }
        if (columns != null && columns < 1) {
            throw new IllegalArgumentException("--panel-columns must be at least 1, but is " + columns);
        }
        if (outputs.isEmpty()) {
            throw new IllegalArgumentException("no output is named; give -o FILE, or -o - for standard output");
        }
        if (tolerance != null && !(tolerance > 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("--tolerance must be positive and finite, but is " + tolerance);
        }
        for (String output : outputs) {
            if (standardFormat != null && format(output) != standardFormat && !outputs.contains(Streams.STANDARD)) {
                throw new IllegalArgumentException("--format is for -o -; a file's extension picks its format");
            }
            format(output);
            Placeholders.check(output);
            if (!panels || !isPicture(output)) {
                requirePlaceholder(output, inputs > 1, "several inputs", Placeholders.NAME);
                requirePlaceholder(output, splits, "--split-by", Placeholders.GROUP);
                requirePlaceholder(output, methods > 1, "several methods", Placeholders.METHOD);
                requirePlaceholder(output, times > 1, "several times", Placeholders.TIME);
            }
            if (!splits && output.contains(Placeholders.GROUP)) {
                throw new IllegalArgumentException(Placeholders.GROUP + " in '" + output + "' needs --split-by");
            }
        }
    }

    private static void requirePlaceholder(String output, boolean needed, String reason, String placeholder) {
        if (needed && !output.contains(placeholder)) {
            throw new IllegalArgumentException("with " + reason + ", the figures would overwrite each other in '"
                    + output + "'; put " + placeholder + " in the name, as in figure-" + placeholder + ".svg");
        }
    }

    /** The outputs as typed, placeholders and all. */
    public List<String> names() {
        return outputs.stream().distinct().toList();
    }

    public Format format(String output) {
        if (output.equals(Streams.STANDARD)) {
            return standardFormat == null ? Format.SVG : standardFormat;
        }
        return Format.ofName(output)
                .orElseThrow(
                        () -> new IllegalArgumentException("the output '" + output + "' must end in " + EXTENSIONS));
    }

    /** The options that may hold placeholders. */
    public Stream<String> texts() {
        return Stream.concat(outputs.stream(), Stream.ofNullable(panelTitle));
    }

    /** The outputs that get pages of panels. */
    public List<String> pages() {
        return panels ? names().stream().filter(this::isPicture).toList() : List.of();
    }

    public boolean isPicture(String output) {
        return format(output) != Format.JSON && format(output) != Format.GEOJSON;
    }

    public Optional<String> panelTitle() {
        return Optional.ofNullable(panelTitle);
    }

    /** What the groups that share their scale have in common; nothing if this one shares none. */
    public Optional<String> series(String input, String group) {
        String page = Placeholders.fill(String.join("", pages()), Placeholders.values(input, group, "", ""));
        return Optional.of((scale == Scale.SHARED ? "" : input) + page).filter(key -> panels && scale != Scale.FREE);
    }

    /** The page of panels on which a figure stands, by its name; nothing if figures stand alone. */
    public Optional<String> pageOf(Map<String, String> placeholders) {
        return pages().stream().findFirst().map(name -> Placeholders.fill(name, placeholders));
    }

    /** 0 leaves them open. */
    public int panelColumns() {
        return columns == null ? 0 : columns;
    }

    public PanelsBuilder page(List<Figure> figures, boolean areOfOneInput) {
        PanelsBuilder page = Figure.panels(figures).completeTitles(panelTitle == null);
        page = scale != null || areOfOneInput ? page.sharedScale(scale != Scale.FREE) : page;
        return columns == null ? page : page.columns(columns);
    }

    public Optional<Path> profile() {
        return Optional.ofNullable(profile);
    }

    /** The options for print. {@code notices} hears if no output can take them. */
    public PrintOptions print(Consumer<String> notices) throws IOException {
        List<Format> formats = outputs.stream().map(this::format).toList();
        boolean takesInks =
                Stream.of(Format.PDF, Format.EPS, Format.TIFF, Format.TIF).anyMatch(formats::contains);
        if (((cmyk || profile != null) && !takesInks) || (pdfA && !formats.contains(Format.PDF))) {
            notices.accept("--cmyk and --icc apply to PDF, EPS and TIFF only, and --pdf-a to PDF");
        }
        PrintOptions options = PrintOptions.defaults().withCmyk(cmyk).withPdfA(pdfA);
        return profile == null
                ? options
                : FigureFiles.use("--icc", profile, FigureFiles.read("--icc", profile), options::withProfile);
    }

    public GeoJson.Options geoJson() {
        GeoJson.Options options = GeoJson.Options.defaults().withVisibleParts(visibleParts);
        return tolerance == null ? options : options.withTolerance(tolerance);
    }

    public boolean quiet() {
        return quiet;
    }

    /** The stated order of panels. A comma parts two names, except within a known one. */
    public List<String> panelOrder(List<String> known) {
        return order.stream()
                .flatMap(names -> Converters.categories(names, known).stream())
                .toList();
    }
}
