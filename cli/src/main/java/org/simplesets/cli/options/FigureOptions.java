package org.simplesets.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.simplesets.Coordinates;
import org.simplesets.PlotBuilder;
import org.simplesets.cli.options.Converters.CategoryColour;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.figure.Figure;
import org.simplesets.figure.FigureBuilder;
import org.simplesets.figure.LegendPosition;
import org.simplesets.figure.Length;
import org.simplesets.figure.PageBuilder;
import org.simplesets.figure.Palette;
import org.simplesets.figure.Underlay;
import org.simplesets.geo.Extent;
import org.simplesets.geo.Plane;
import org.simplesets.geometry.Region;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.render.Colour;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that turn a drawing into a figure. */
public final class FigureOptions {
    public static final String HEADING = "Figure (all but JSON and GeoJSON)";

    private static final String BOX = "L,B,R,T";

    private enum Basemap {
        AUTO,
        NONE
    }

    @Option(
            names = "--width",
            paramLabel = "LENGTH",
            description = "The exact width, such as 85mm, 3.5in, 240pt or 800px. Default: 85, 120 or 180mm.")
    private @Nullable Length width;

    @Option(names = "--height", paramLabel = "LENGTH", description = "The exact height. Default: what the data needs.")
    private @Nullable Length height;

    @Option(
            names = "--extent",
            paramLabel = BOX,
            description = "Show exactly this box of the input's coordinates: left, bottom, right, top.")
    private Converters.@Nullable Box extent;

    @Option(names = "--dpi", paramLabel = "N", description = "For PNG and TIFF. Default: 300; 96 for a width in px.")
    private @Nullable Double dpi;

    @Mixin
    private WordOptions words = new WordOptions();

    @Mixin
    private GuideOptions guides = new GuideOptions();

    @Option(names = "--legend", paramLabel = "WHERE", description = "auto (default), bottom, right or none.")
    private LegendPosition legend = LegendPosition.AUTO;

    @Option(names = "--no-legend", hidden = true)
    private boolean noLegend;

    @Option(
            names = "--labels",
            negatable = true,
            description = "Name each category at its largest shape. Default: past ten colours.")
    private @Nullable Boolean labels;

    @Option(
            names = "--scale-bar",
            negatable = true,
            description = "A scale bar. Default: on for a map whose scale varies little.")
    private @Nullable Boolean scaleBar;

    @Option(
            names = "--palette",
            paramLabel = "NAME",
            description = "paired, distinct, colour-blind or grey. Default: paired up to five categories.")
    private @Nullable Palette palette;

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "NAME=HEX",
            description = "A category's colour, as hotel=#1f78b4 or hotel=cmyk(100,40,0,10). Repeatable.")
    private List<CategoryColour> colours = new ArrayList<>();

    @Option(
            names = "--category-order",
            paramLabel = "NAME",
            description = "The categories that come first in the legend and the palette, parted by commas.")
    private List<String> order = new ArrayList<>();

    @Option(names = "--hatch", negatable = true, description = "Hatch each category in its own way.")
    private @Nullable Boolean hatch;

    @Option(names = "--symbols", negatable = true, description = "Give each category its own shape of marker.")
    private @Nullable Boolean symbols;

    @Option(names = "--markers", negatable = true, description = "Mark the points. Default: on.")
    private @Nullable Boolean markers;

    @Option(
            names = "--marker-counts",
            negatable = true,
            description = "Show the rows at one place by area. Default: where many are hidden.")
    private @Nullable Boolean markerCounts;

    @Option(
            names = "--grey-tail",
            negatable = true,
            description = "Draw many tiny categories in one grey. Default: on.")
    private @Nullable Boolean greyTail;

    @Option(
            names = "--marker-size",
            paramLabel = "LENGTH",
            description = "A marker's diameter. Default: from the radius and the density.")
    private @Nullable Length markerSize;

    @Option(
            names = "--line-width",
            paramLabel = "LENGTH",
            description = "The width of outlines. Default: from the radius.")
    private @Nullable Length lineWidth;

    @Option(names = "--min-line-width", paramLabel = "LENGTH", description = "The thinnest line. Default: 0.25pt.")
    private @Nullable Length minLineWidth;

    @Option(names = "--raster-markers", negatable = true, description = "As one image. Default: past 200,000 points.")
    private @Nullable Boolean rasterMarkers;

    @Option(names = "--opacity", paramLabel = "F", description = "The opacity of the fill, from 0 to 1 (default).")
    private double opacity = 1;

    @Option(names = "--background", paramLabel = "HEX", description = "The page's colour, or none. Default: white.")
    private Converters.Background background = new Converters.Background(Colour.WHITE);

    @Option(
            names = "--basemap",
            paramLabel = "WHICH",
            description = "Built-in land and borders: auto or none. "
                    + "Default: auto without --extent, --underlay and --background none.")
    private @Nullable Basemap basemap;

    @Option(
            names = "--graticule",
            negatable = true,
            description = "Named meridians and parallels. Default: where the basemap cannot tell the place.")
    private @Nullable Boolean graticule;

    @Option(
            names = "--underlay",
            paramLabel = "FILE",
            description = "A backdrop: PNG, JPEG, or GeoJSON lines and polygons. Repeatable.")
    private List<Path> underlays = new ArrayList<>();

    @Option(names = "--underlay-extent", paramLabel = BOX, description = "Where the edges of an underlay's image lie.")
    private @Nullable Extent underlayExtent;

    @Option(names = "--underlay-mercator", description = "That image is in Web Mercator, as web maps are.")
    private boolean underlayMercator;

    @Option(names = "--font", paramLabel = "FILE", description = "A .ttf, .otf or .ttc. Default: Liberation Sans.")
    private @Nullable Path font;

    @Option(names = "--font-face", paramLabel = "FILE", description = "Its italic or bold face. Repeatable.")
    private List<Path> faces = new ArrayList<>();

    @Option(names = "--font-name", paramLabel = "NAME", description = "Which font of a .ttc. Default: the first.")
    private String fontName = "";

    @Option(
            names = "--font-size",
            paramLabel = "LENGTH",
            description = "The size of the text. Default: 8pt at a journal's widths.")
    private Converters.@Nullable FontSize fontSize;

    @Option(names = "--min-font-size", paramLabel = "LENGTH", description = "Warn of smaller text. Default: 5pt.")
    private Converters.@Nullable FontSize minFontSize;

    @Option(names = "--text-outlines", description = "Turn text into outlines.")
    private boolean textOutlines;

    /** Read once, for all the figures of a batch. */
    private @Nullable List<Underlay> backdrops;

    private byte[] fontFile = {};

    /** Throws an IllegalArgumentException for a value out of range, or for options that do not go together. */
    public void check() {
        if (dpi != null && !(dpi > 0 && Double.isFinite(dpi))) {
            throw new IllegalArgumentException("--dpi must be a positive number, but is " + dpi);
        }
        if (underlays.isEmpty() && (underlayExtent != null || underlayMercator)) {
            throw new IllegalArgumentException("--underlay-extent and --underlay-mercator need an --underlay");
        }
        if (font == null && !fontName.isEmpty()) {
            throw new IllegalArgumentException("--font-name needs a --font");
        }
        // The builder knows the ranges, and refuses a value as soon as it is set.
        Partition point = Partition.of(Points.builder().add(0, 0, "").build(), List.of());
        Drawing trial = Drawing.of(point, 1, List.of(Shape.of("", List.of(0), Region.disc(0, 0, 1))));
        setPage(Figure.builder(trial));
        setLook(Figure.builder(trial));
        words.setPage(Figure.builder(trial), text -> text);
        words.setNames(Figure.builder(trial), List.of());
        guides.check(Figure.builder(trial));
    }

    public Optional<Extent> extent(Coordinates coordinates) {
        return Optional.ofNullable(extent).map(box -> Places.in(coordinates).box("--extent", box.text()));
    }

    /** The resolution of a PNG or a TIFF, if it is stated. */
    public Optional<Double> dpi() {
        return Optional.ofNullable(dpi);
    }

    /** The options that may hold placeholders. */
    public List<String> texts() {
        return words.texts();
    }

    /** A builder with the options set that are not those of the page. */
    public FigureBuilder builder(Drawing drawing, UnaryOperator<String> filling) throws IOException {
        FigureBuilder builder = Figure.builder(drawing)
                .categoryOrder(order(drawing.points().includingBackground().categories()));
        set(labels, builder::labels);
        set(markerCounts, builder::markerCounts);
        set(greyTail, builder::greyTail);
        setLook(builder);
        Plane plane = drawing.points().plane();
        set(extent, box -> builder.extent(Places.in(plane).box("--extent", box.text())));
        guides.set(builder, plane, filling);
        words.setNames(builder, drawing.points().includingBackground().categories());
        set(scaleBar, builder::scaleBar);
        set(graticule, builder::graticule);
        set(basemap, which -> builder.basemap(which == Basemap.AUTO));
        backdrops = backdrops != null ? backdrops : FigureFiles.underlays(underlays, underlayExtent, underlayMercator);
        backdrops.forEach(builder::underlay);
        return builder;
    }

    /** Sets the options of the page, whose texts are filled in first. */
    public <B extends PageBuilder<B>> B onPage(B page, UnaryOperator<String> filling) throws IOException {
        setPage(page);
        words.setPage(page, filling);
        for (Path face : faces) {
            FigureFiles.use("--font-face", face, FigureFiles.read("--font-face", face), page::fontFace);
        }
        fontFile = font == null || fontFile.length > 0 ? fontFile : FigureFiles.read("--font", font);
        return font == null ? page : FigureFiles.use("--font", font, fontFile, file -> page.font(file, fontName));
    }

    private static <T> void set(@Nullable T value, Consumer<T> setter) {
        if (value != null) {
            setter.accept(value);
        }
    }

    /** Has a plot's choices made for this page. */
    public void planFor(PlotBuilder plot) {
        set(width, plot::width);
        set(height, plot::height);
    }

    /** The groups that notes name and no figure had. */
    public List<String> unmetGroups() {
        return guides.unmetGroups();
    }

    /** The files that these options name. */
    public List<Path> filesRead() {
        List<Path> paths = new ArrayList<>(underlays);
        paths.addAll(faces);
        if (font != null) {
            paths.add(font);
        }
        return paths;
    }

    private void setPage(PageBuilder<?> builder) {
        builder.legend(noLegend ? LegendPosition.NONE : legend).textAsOutlines(textOutlines);
        set(width, builder::width);
        set(height, builder::height);
        Colour paper = background.colour();
        if (paper == null) {
            builder.noBackground();
        } else {
            builder.background(paper);
        }
        set(minLineWidth, builder::minLineWidth);
        set(rasterMarkers, builder::rasterMarkers);
        set(fontSize, size -> builder.fontSize(size.length()));
        set(minFontSize, size -> builder.minFontSize(size.length()));
    }

    private void setLook(FigureBuilder builder) {
        set(palette, builder::palette);
        for (CategoryColour colour : colours) {
            builder.colour(colour.category(), colour.colour());
        }
        set(hatch, builder::hatching);
        set(symbols, builder::symbols);
        set(markers, builder::markers);
        set(markerSize, builder::markerSize);
        set(lineWidth, builder::lineWidth);
        builder.opacity(opacity);
    }

    /** The stated order. A comma parts two names, except within the name of a known category. */
    public List<String> order(List<String> known) {
        return order.stream()
                .flatMap(names -> Converters.categories(names, known).stream())
                .toList();
    }
}
