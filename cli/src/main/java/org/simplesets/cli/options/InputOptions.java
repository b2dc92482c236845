package org.simplesets.cli.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.Aspect;
import org.simplesets.Dataset;
import org.simplesets.Plot;
import org.simplesets.PlotBuilder;
import org.simplesets.cli.console.Streams;
import org.simplesets.geo.FittedProjection;
import org.simplesets.geo.Projection;
import org.simplesets.geo.Scale;
import org.simplesets.io.ProjString;
import org.simplesets.io.TableReader;
import picocli.CommandLine.Option;

/** The options that say how an input is read, and in which plane it is drawn. */
public final class InputOptions {
    public static final String HEADING = "Input (what is not given is found out, or asked for)";

    private enum Decimal {
        POINT,
        COMMA
    }

    @Option(names = "--x", paramLabel = "COLUMN", description = "The column of x, by name or by number from 1.")
    private @Nullable String x;

    @Option(names = "--y", paramLabel = "COLUMN", description = "The column of y.")
    private @Nullable String y;

    @Option(names = "--lon", paramLabel = "COLUMN", description = "The column of longitude, in degrees.")
    private @Nullable String longitude;

    @Option(names = "--lat", paramLabel = "COLUMN", description = "The column of latitude, in degrees.")
    private @Nullable String latitude;

    @Option(names = "--category", paramLabel = "COLUMN", description = "The column of categories.")
    private @Nullable String category;

    @Option(names = "--no-category", description = "Draw all points as one category.")
    private boolean noCategory;

    @Option(names = "--split-by", paramLabel = "COLUMN", description = "Make a figure for each value of this column.")
    private @Nullable String splitBy;

    @Option(
            names = "--projection",
            paramLabel = "NAME",
            description =
                    "For lon/lat: auto, conformal, equal-area, north-up, web-mercator, none, " + "or '+proj=...'.")
    private String projection = "auto";

    @Option(
            names = "--aspect",
            paramLabel = "A",
            description = "For x/y: equal, auto, the length of a y unit in x units, or a frame such as 4:3. "
                    + "Default: equal with --radius, otherwise auto.")
    private @Nullable Aspect aspect;

    @Option(
            names = "--x-scale",
            paramLabel = "SCALE",
            description = "linear, log or date. Default: date for dates, otherwise linear.")
    private @Nullable Scale xScale;

    @Option(names = "--y-scale", paramLabel = "SCALE", description = "The same for y.")
    private @Nullable Scale yScale;

    @Option(names = "--y-down", description = "Let y point down, as the rows of an image do.")
    private boolean yDown;

    @Option(
            names = "--category-separator",
            paramLabel = "TEXT",
            description = "Parts the categories of a row that is in several.")
    private @Nullable String separator;

    @Option(names = "--point-labels", paramLabel = "COLUMN", description = "Write these names beside the points.")
    private @Nullable String pointLabels;

    @Option(names = "--size", paramLabel = "COLUMN", description = "Let the markers' areas follow this column.")
    private @Nullable String size;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding, such as windows-1250 or cp850.")
    private @Nullable String encoding;

    @Option(names = "--delimiter", paramLabel = "CHAR", description = "The separator: a character, tab or space.")
    private Converters.@Nullable Separator delimiter;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark: point or comma.")
    private @Nullable Decimal decimal;

    @Option(
            names = "--missing",
            paramLabel = "TEXT",
            description = "Also skip rows with this coordinate, such as NaN or -999. May be repeated.")
    private List<String> missing = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook, the JSON member or the GIS layer that has the rows.")
    private @Nullable String sheet;

    @Option(names = "--join", paramLabel = "FILE", description = "Add the columns of a second table.")
    private @Nullable Path joined;

    @Option(
            names = "--key",
            paramLabel = "COLUMN",
            description = "The column to join by. Default: the one that both tables have.")
    private @Nullable String key;

    /** Throws an IllegalArgumentException if the options do not go together. */
    public void check() {
        if ((x != null || y != null) && (longitude != null || latitude != null)) {
            throw new IllegalArgumentException("give either --x and --y, or --lon and --lat");
        }
        if ((x == null) != (y == null)) {
            throw new IllegalArgumentException("--x and --y go together");
        }
        if ((longitude == null) != (latitude == null)) {
            throw new IllegalArgumentException("--lon and --lat go together");
        }
        if ("".equals(separator)) {
            throw new IllegalArgumentException("--category-separator must not be empty");
        }
        if (noCategory && category != null) {
            throw new IllegalArgumentException("give either --category or --no-category");
        }
        if (key != null && joined == null) {
            throw new IllegalArgumentException("--key needs --join");
        }
        projection();
        charset();
    }

    /** The files that are read besides the inputs. */
    public Stream<String> filesRead() {
        return Stream.ofNullable(joined).map(Path::toString);
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding.replaceFirst("(?i)^(utf-?8)-sig$", "$1"));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "--encoding '" + encoding + "' is unknown; usual ones are utf-8, windows-1252, cp850 and gbk", e);
        }
    }

    public boolean splits() {
        return splitBy != null;
    }

    public boolean statesAspect() {
        return aspect != null && !aspect.equals(Aspect.EQUAL) && !aspect.equals(Aspect.AUTO);
    }

    private boolean isPlanar() {
        return projectionName().equals("none");
    }

    private String projectionName() {
        return projection.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** What sets the projection. */
    private UnaryOperator<PlotBuilder> projection() {
        if (projection.contains("+proj=")) {
            Projection defined = ProjString.parse(projection);
            return builder -> builder.projection(defined);
        }
        return switch (projectionName()) {
            case "auto", "none" -> builder -> builder;
            case "conformal" -> builder -> builder.projection(FittedProjection.CONFORMAL);
            case "equalarea", "equalearth" -> builder -> builder.projection(FittedProjection.EQUAL_AREA);
            case "northup" -> builder -> builder.projection(FittedProjection.NORTH_UP);
            case "webmercator", "mercator", "epsg:3857" -> builder -> builder.projection(FittedProjection.WEB_MERCATOR);
            default ->
                throw new IllegalArgumentException("'" + projection
                        + "' is no projection; give auto, conformal, equal-area, north-up, web-mercator, "
                        + "none, or a string like '+proj=utm +zone=32'");
        };
    }

    /** A plot of some data, in the plane that these options ask for. */
    public PlotBuilder plotOf(Dataset data) {
        PlotBuilder builder = projection().apply(Plot.builder(data)).yDown(yDown);
        return aspect == null ? builder : builder.aspect(aspect);
    }

    /**
     * The data sets in a file, or in standard input for "-", by their groups. Without --split-by, the group is empty.
     */
    public Map<String, Dataset> read(String name, Streams streams) throws IOException {
        TableReader reader = reader();
        boolean piped = name.equals(Streams.STANDARD);
        if (splitBy != null) {
            return piped ? reader.readGroups(streams.in(), splitBy) : reader.readGroups(Path.of(name), splitBy);
        }
        return Map.of("", piped ? reader.read(streams.in()) : reader.read(Path.of(name)));
    }

    private TableReader reader() {
        TableReader reader = TableReader.defaults().withPlanar(isPlanar()).withMissing(missing.toArray(String[]::new));
        Charset charset = charset();
        reader = x == null || y == null ? reader : reader.withXy(x, y);
        reader = longitude == null || latitude == null ? reader : reader.withLonLat(longitude, latitude);
        reader = xScale == null ? reader : reader.withXScale(xScale);
        reader = yScale == null ? reader : reader.withYScale(yScale);
        reader = size == null ? reader : reader.withSize(size);
        reader = category == null ? reader : reader.withCategory(category);
        reader = noCategory ? reader.withNoCategory() : reader;
        reader = charset == null ? reader : reader.withEncoding(charset);
        reader = delimiter == null ? reader : reader.withDelimiter(delimiter.symbol());
        reader = decimal == null ? reader : reader.withDecimalMark(decimal == Decimal.POINT ? '.' : ',');
        reader = joined == null ? reader : reader.withJoin(joined);
        reader = key == null ? reader : reader.withKey(key);
        reader = separator == null ? reader : reader.withCategorySeparator(separator);
        reader = pointLabels == null ? reader : reader.withPointLabels(pointLabels);
        return sheet == null ? reader : reader.withSheet(sheet);
    }
}
