package org.simplesets.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.Dataset;
import org.simplesets.geo.Scale;
import org.simplesets.io.internal.columns.ColumnRequest;
import org.simplesets.io.internal.columns.DecimalMark;
import org.simplesets.io.internal.columns.Join;
import org.simplesets.io.internal.columns.PointReader;
import org.simplesets.io.internal.columns.ReadingRules;
import org.simplesets.io.internal.formats.TableFile;
import org.simplesets.io.internal.table.Delimiter;
import org.simplesets.io.internal.table.Hints;
import org.simplesets.io.internal.table.ResultRows;
import org.simplesets.io.internal.table.Table;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;

/**
 * Reads rows as people save them: CSV, TSV and other text tables, .xlsx, JSON, JSON Lines, GeoJSON, KML, GPX and
 * Shapefiles, or a JDBC result set. What the settings leave open is found out from the content, and {@link
 * Dataset#notices()} tells what was skipped or assumed. What cannot be told is refused, with the setting that decides
 * it. A reader is immutable, and any number of threads may use it at once.
 *
 * <pre>{@code
 * Dataset places = TableReader.defaults().read(Path.of("places.csv"));
 * Dataset stops = TableReader.defaults().withLonLat("LAENGE", "BREITE").withCategory("VERKEHR").read(resultSet);
 * }</pre>
 *
 * <p>A column is given by its name, in any letter case, or by its number from 1.
 */
public final class TableReader {
    /** Opens a table, and hands it on while it is open. */
    private interface Source {
        SortedMap<String, Dataset> read(
                Hints hints, Consumer<Notice> notices, TableFile.Use<SortedMap<String, Dataset>> use)
                throws IOException;
    }

    // Set only on a fresh copy, before anyone else sees it.
    private final Settings settings;

    private static final class Settings {
        @Nullable
        String x;

        @Nullable
        String y;

        boolean lonLat;

        @Nullable
        String category;

        @Nullable
        String name;

        @Nullable
        String separator;

        boolean planar;

        @Nullable
        Charset encoding;

        @Nullable
        Delimiter delimiter;

        @Nullable
        DecimalMark decimalMark;

        List<String> missing = List.of();

        @Nullable
        String sheet;

        @Nullable
        Path joined;

        @Nullable
        String key;

        @Nullable
        Scale xScale;

        @Nullable
        Scale yScale;

        @Nullable
        String size;

        Settings copy() {
            Settings copy = new Settings();
            copy.x = x;
            copy.y = y;
            copy.lonLat = lonLat;
            copy.category = category;
            copy.name = name;
            copy.separator = separator;
            copy.planar = planar;
            copy.encoding = encoding;
            copy.delimiter = delimiter;
            copy.decimalMark = decimalMark;
            copy.missing = missing;
            copy.sheet = sheet;
            copy.joined = joined;
            copy.key = key;
            copy.size = size;
            copy.xScale = xScale;
            copy.yScale = yScale;
            return copy;
        }
    }

    private TableReader(Settings settings) {
        this.settings = settings;
    }

    private TableReader with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new TableReader(copy);
    }

    /** {@return the reader that finds everything out for itself} */
    public static TableReader defaults() {
        return new TableReader(new Settings());
    }

    /**
     * {@return this reader with the columns of a chart named}
     *
     * @param x the column of x
     * @param y the column of y, which points up
     */
    public TableReader withXy(String x, String y) {
        return withCoordinates(x, y, false);
    }

    /**
     * {@return this reader with the columns of a map named}
     *
     * @param longitude the column of longitude, in degrees on WGS 84
     * @param latitude the column of latitude
     */
    public TableReader withLonLat(String longitude, String latitude) {
        return withCoordinates(longitude, latitude, true);
    }

    private TableReader withCoordinates(String x, String y, boolean lonLat) {
        return with(copy -> {
            copy.x = requireNonNull(x, "the first column is null");
            copy.y = requireNonNull(y, "the second column is null");
            copy.lonLat = lonLat;
        });
    }

    /**
     * {@return this reader with the scale of x stated} By default, dates as text and date cells get a scale of dates,
     * and numbers a linear one. On a logarithmic scale, the {@linkplain #withMissing missing} value {@code <=0} leaves
     * out the rows that have no place.
     *
     * @param scale the scale
     */
    public TableReader withXScale(Scale scale) {
        return with(copy -> copy.xScale = requireNonNull(scale, "the scale is null"));
    }

    /**
     * {@return this reader with the scale of y stated} See {@link #withXScale}.
     *
     * @param scale the scale
     */
    public TableReader withYScale(Scale scale) {
        return with(copy -> copy.yScale = requireNonNull(scale, "the scale is null"));
    }

    /**
     * {@return this reader with the column of categories named}
     *
     * @param column the column
     */
    public TableReader withCategory(String column) {
        return with(copy -> copy.category = requireNonNull(column, "the column is null"));
    }

    /** {@return this reader with all points in the one category "points"} */
    public TableReader withNoCategory() {
        return withCategory("");
    }

    /**
     * {@return this reader with several categories allowed in a cell} A row is then in each of them. The items of a
     * JSON list need no separator.
     *
     * @param separator the text between two categories, such as ";"
     * @throws IllegalArgumentException if it is empty
     */
    public TableReader withCategorySeparator(String separator) {
        if (separator.isEmpty()) {
            throw new IllegalArgumentException("the separator of categories must not be empty");
        }
        return with(copy -> copy.separator = separator);
    }

    /**
     * {@return this reader with a column of names, which a figure writes beside the points}
     *
     * @param column the column
     */
    public TableReader withPointLabels(String column) {
        return with(copy -> copy.name = requireNonNull(column, "the column is null"));
    }

    /**
     * {@return this reader with markers whose areas follow a column} A value that is negative or no number is refused.
     *
     * @param column its name, or its number from 1
     */
    public TableReader withSize(String column) {
        return with(copy -> copy.size = requireNonNull(column, "the column is null"));
    }

    /**
     * {@return this reader with longitude and latitude taken as x and y, or not} That suits GeoJSON which is projected
     * already.
     *
     * @param planar false by default
     */
    public TableReader withPlanar(boolean planar) {
        return with(copy -> copy.planar = planar);
    }

    /**
     * {@return this reader with the encoding of text stated} A byte-order mark overrides it.
     *
     * @param encoding by default Unicode, or else windows-1252
     */
    public TableReader withEncoding(Charset encoding) {
        return with(copy -> copy.encoding = requireNonNull(encoding, "the encoding is null"));
    }

    /**
     * {@return this reader with the delimiter of text tables stated}
     *
     * @param delimiter the character; a space stands for any run of blanks
     * @throws IllegalArgumentException if it is a double quote or ends a line
     */
    public TableReader withDelimiter(char delimiter) {
        if ("\"\r\n".indexOf(delimiter) >= 0) {
            throw new IllegalArgumentException("neither a double quote nor the end of a line can be the delimiter");
        }
        return with(copy -> copy.delimiter = new Delimiter(delimiter));
    }

    /**
     * {@return this reader with the decimal mark stated} The other of the two may set off thousands.
     *
     * @param mark a point or a comma
     * @throws IllegalArgumentException if it is neither
     */
    public TableReader withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("the decimal mark must be a point or a comma, but is '" + mark + "'");
        }
        return with(copy -> copy.decimalMark = mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /**
     * {@return this reader with further spellings of a missing coordinate} Rows that have one are skipped, with a
     * notice.
     *
     * @param spellings such as "NaN" or "-999"; they replace those given before. They are compared as text, and a
     *     result set's decimal has all the places of its column, as in "-999.00".
     */
    public TableReader withMissing(String... spellings) {
        return with(copy -> copy.missing = List.of(spellings));
    }

    /**
     * {@return this reader with the place of the rows stated}
     *
     * @param sheet a workbook's sheet, by name or by number from 1; a member of a JSON object, such as
     *     "elements.nodes"; a layer in an archive; or "tracks" or "routes" of GPX
     */
    public TableReader withSheet(String sheet) {
        return with(copy -> copy.sheet = requireNonNull(sheet, "the sheet is null"));
    }

    /**
     * {@return this reader with more columns from a second table} Rows are matched by the one column that both tables
     * have; if they share none, by the columns that label their rows, or else by their order. Notices count the rows of
     * either that find no match, and the keys that the second table repeats, of which the first counts.
     *
     * @param table a file in any format that is read; it is read anew with each input
     */
    public TableReader withJoin(Path table) {
        return with(copy -> copy.joined = requireNonNull(table, "the table is null"));
    }

    /**
     * {@return this reader with the column named by which a second table is joined}
     *
     * @param column the column; if only one of the tables has it, the other's row labels are matched with it
     */
    public TableReader withKey(String column) {
        return with(copy -> copy.key = requireNonNull(column, "the column is null"));
    }

    /**
     * {@return the data in a file}
     *
     * @param file the file, whose content tells its format
     * @throws IOException if it cannot be read; an {@link InputException} if it cannot be used
     */
    public Dataset read(Path file) throws IOException {
        return only(readFile(file, null));
    }

    /**
     * {@return the data in a stream}
     *
     * @param in the stream, whose content tells its format; it is left open
     * @throws IOException if it cannot be read; an {@link InputException} if it cannot be used
     */
    public Dataset read(InputStream in) throws IOException {
        return only(readStream(in, null, null));
    }

    /**
     * {@return the data in the remaining rows of a result set} Columns are known by their labels, and SQL's null is a
     * missing value.
     *
     * @param rows the result set; it is read to its end, and left open
     * @throws SQLException if the database fails
     * @throws InputException if the rows cannot be used
     */
    public Dataset read(ResultSet rows) throws SQLException, InputException {
        return only(readRows(rows, null));
    }

    /**
     * {@return a data set for each value of a column, sorted by those values, with 2 before 10} An empty value counts
     * as "(none)". Each data set has the notices of the whole file.
     *
     * @param file the file
     * @param column the column to split by
     * @throws IOException as {@link #read(Path)} does
     */
    public SortedMap<String, Dataset> readGroups(Path file, String column) throws IOException {
        return readFile(file, requireNonNull(column, "the column is null"));
    }

    /**
     * {@return a data set for each value of a column, as from a file}
     *
     * @param in the stream
     * @param column the column to split by
     * @throws IOException as {@link #read(InputStream)} does
     */
    public SortedMap<String, Dataset> readGroups(InputStream in, String column) throws IOException {
        return readStream(in, null, requireNonNull(column, "the column is null"));
    }

    /**
     * {@return a data set for each value of a column, as from a file}
     *
     * @param rows the result set
     * @param column the column to split by
     * @throws SQLException if the database fails
     * @throws InputException if the rows cannot be used
     */
    public SortedMap<String, Dataset> readGroups(ResultSet rows, String column) throws SQLException, InputException {
        return readRows(rows, requireNonNull(column, "the column is null"));
    }

    private static Dataset only(SortedMap<String, Dataset> groups) {
        return groups.values().iterator().next();
    }

    private SortedMap<String, Dataset> readFile(Path file, @Nullable String group) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return readStream(in, file, group);
        }
    }

    private SortedMap<String, Dataset> readStream(InputStream in, @Nullable Path file, @Nullable String group)
            throws IOException {
        return readGroups((hints, notices, use) -> TableFile.read(in, file, hints, notices, use), group);
    }

    private SortedMap<String, Dataset> readRows(ResultSet rows, @Nullable String group)
            throws SQLException, InputException {
        try {
            return readGroups((hints, notices, use) -> use.apply(ResultRows.read(rows)), group);
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw e.getCause() instanceof SQLException cause ? cause : new SQLException(e);
        }
    }

    private SortedMap<String, Dataset> readGroups(Source source, @Nullable String group) throws IOException {
        ColumnRequest columns = new ColumnRequest(
                settings.x, settings.y, settings.lonLat, settings.category, group, settings.name, settings.size);
        Hints hints = new Hints(settings.encoding, settings.delimiter, settings.sheet, columns::countKnownNames);
        ReadingRules rules = new ReadingRules(
                columns,
                settings.decimalMark,
                settings.missing,
                !settings.planar,
                settings.separator,
                settings.xScale,
                settings.yScale);
        List<Notice> notices = new ArrayList<>();
        try {
            SortedMap<String, Dataset> groups =
                    source.read(hints, notices::add, table -> points(table, rules, notices::add));
            groups.replaceAll((name, data) -> data.withNotices(notices));
            return Collections.unmodifiableSortedMap(groups);
        } catch (InputException e) {
            throw notices.isEmpty() ? e : explained(e, notices);
        }
    }

    private SortedMap<String, Dataset> points(Table table, ReadingRules rules, Consumer<Notice> notices)
            throws IOException {
        Path joined = settings.joined;
        if (joined == null) {
            return PointReader.read(table, rules, notices);
        }
        Join join = Join.read(joined, table, settings.key, settings.encoding, rules.columns(), notices);
        SortedMap<String, Dataset> groups = PointReader.read(join.table(), rules, notices);
        join.report();
        return groups;
    }

    /** How the file was taken may be the reason for its refusal. */
    private static InputException explained(InputException refusal, List<Notice> notices) {
        List<Object> parts = new ArrayList<>();
        for (Notice notice : notices) {
            parts.addAll(List.of(parts.isEmpty() ? " (" : "; ", notice));
        }
        parts.add(")");
        return Refusals.within("", refusal.notice(), parts.toArray());
    }
}
