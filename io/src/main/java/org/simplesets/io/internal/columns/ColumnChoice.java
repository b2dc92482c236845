package org.simplesets.io.internal.columns;

import static org.simplesets.io.internal.text.Refusals.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.simplesets.Coordinates;
import org.simplesets.internal.names.ColumnNames;
import org.simplesets.internal.names.ColumnNames.AxisNames;
import org.simplesets.io.internal.table.Row;
import org.simplesets.io.internal.table.Table;
import org.simplesets.io.internal.table.Table.Layout;
import org.simplesets.io.internal.text.Numerals;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.Choice;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/** Settles which columns of a table hold the coordinates and the category, or says which setting would. */
final class ColumnChoice {
    private static final Notice AXIS_SETTINGS = Notice.of(
            Notice.Kind.AMBIGUOUS_INPUT,
            Setting.X,
            " and ",
            Setting.Y,
            ", or ",
            Setting.LONGITUDE,
            " and ",
            Setting.LATITUDE);

    private final Table table;
    private final List<String> names;
    private final ColumnRequest request;
    private final boolean project;
    private final Consumer<Notice> notices;
    private final List<Awaited> awaited = new ArrayList<>();
    private int label = Columns.NONE;
    private int size = Columns.NONE;

    /** A named JSON member that the first records lack, with the refusal to give if all the others do too. */
    record Awaited(int column, InputException refusal) {}

    private record Pair(int x, int y, boolean geographic) {}

    ColumnChoice(Table table, ColumnRequest request, boolean project, Consumer<Notice> notices) {
        this.table = table;
        this.names = table.columns();
        this.request = request;
        this.project = project;
        this.notices = notices;
    }

    List<Awaited> awaited() {
        return awaited;
    }

    Columns choose() throws InputException {
        int group = request.group() == null ? Columns.NONE : named(Setting.GROUP, request.group());
        label = request.name() == null ? Columns.NONE : named(Setting.POINT_LABELS, request.name());
        size = request.size() == null ? Columns.NONE : named(Setting.SIZE, request.size());
        if (!table.hasHeader() && request.x() == null) {
            return plain(group);
        }
        Pair pair = pair();
        PositionColumn positions = pair.x() == pair.y()
                ? PositionColumn.at(table, pair.x(), request.x() != null && !request.geographic())
                : null;
        String xName = name(pair.x(), String.valueOf(request.x()));
        String yName = name(pair.y(), String.valueOf(request.y()));
        Coordinates coordinates;
        if (pair.geographic() && project) {
            coordinates = Coordinates.lonLat();
        } else if (positions != null) {
            coordinates = positions.system().flat();
        } else if (pair.geographic()) {
            boolean geometry = table.layout() == Layout.FEATURES;
            coordinates = Coordinates.projected(geometry ? "x" : xName, geometry ? "y" : yName);
        } else {
            coordinates = Coordinates.xy(xName, yName);
        }
        CategoryChoice category = category(pair, group);
        boolean named = coordinates.isLonLat() || positions != null;
        return new Columns(
                positions == null ? pair.x() : names.size(),
                positions == null ? pair.y() : names.size() + 1,
                category,
                group,
                label,
                size,
                coordinates,
                pair.geographic(),
                named ? xName : coordinates.xName(),
                named ? yName : coordinates.yName(),
                positions);
    }

    private String name(int column, String asked) {
        return !table.hasHeader() ? "" : column < names.size() ? names.get(column) : asked;
    }

    /** Without a header, a line is {@code category x y}, or {@code x y category} if it can only be that. */
    private Columns plain(int group) throws InputException {
        if (names.size() != 3) {
            Row first = table.sample().stream()
                    .filter(row -> row.width() == names.size())
                    .findFirst()
                    .orElseThrow();
            throw first.refusal(
                    Notice.Kind.AMBIGUOUS_INPUT,
                    "expected 'category x y' or a header, but found " + names.size()
                            + (names.size() == 1 ? " field" : " fields") + ": " + quote(first.cells())
                            + "; give column numbers with ",
                    Setting.X,
                    ", ",
                    Setting.Y,
                    " and ",
                    Setting.CATEGORY,
                    ", or the separator with ",
                    Setting.DELIMITER);
        }
        Pair pair = new Pair(1, 2, false);
        if (all(0, Numerals::isNumber)
                && all(2, cell -> !Numerals.isNumber(cell))
                && table.sample().size() > 1) {
            notices.accept(Notice.of(
                    Notice.Kind.READING_ASSUMED, "there is no header; the columns are read as x, y and category"));
            pair = new Pair(0, 1, false);
        } else if (table.layout() != Layout.WORDS && !all(0, ColumnChoice::isLabel) && all(2, ColumnChoice::isLabel)) {
            throw Refusals.of(
                    Notice.Kind.AMBIGUOUS_INPUT,
                    "there is no header, and the first column has fractions, so it may be x and not "
                            + "the category; give column numbers, as in ",
                    Choice.of(Setting.X, "1"),
                    " ",
                    Choice.of(Setting.Y, "2"),
                    " ",
                    Choice.of(Setting.CATEGORY, "3"));
        }
        CategoryChoice category =
                request.category() == null ? CategoryChoice.settled((pair.x() + 2) % 3) : category(pair, group);
        return new Columns(pair.x(), pair.y(), category, group, label, size, Coordinates.plain(), false, "", "", null);
    }

    /** Whether a cell is anything but a number with a fraction. */
    static boolean isLabel(String cell) {
        return !Numerals.isNumber(cell) || (cell.indexOf('.') < 0 && cell.indexOf(',') < 0);
    }

    private boolean all(int column, Predicate<String> test) {
        return table.sample().stream()
                .filter(row -> row.width() == names.size() && !row.isComment())
                .allMatch(row -> test.test(row.cell(column)));
    }

    private Pair pair() throws InputException {
        if (request.x() != null && request.y() != null) {
            return new Pair(
                    named(request.geographic() ? Setting.LONGITUDE : Setting.X, request.x()),
                    named(request.geographic() ? Setting.LATITUDE : Setting.Y, request.y()),
                    request.geographic());
        }
        if (table.layout() == Layout.FEATURES) {
            return new Pair(0, 1, true);
        }
        for (List<AxisNames> rank : ColumnNames.AXES_BY_RANK) {
            List<Pair> pairs = new ArrayList<>();
            List<Integer> rivals = new ArrayList<>();
            for (AxisNames axes : rank) {
                List<Integer> xs = among(axes.xs());
                List<Integer> ys = among(axes.ys());
                if (!xs.isEmpty() && !ys.isEmpty()) {
                    pairs.add(new Pair(xs.get(0), ys.get(0), axes.geographic()));
                    rivals.addAll(xs);
                    rivals.addAll(ys);
                }
            }
            if (rivals.size() > 2) {
                throw unsettled(table, "any of " + quoted(rivals) + " could be the coordinates", AXIS_SETTINGS);
            }
            if (!pairs.isEmpty()) {
                return pairs.get(0);
            }
        }
        List<PositionColumn> positions = IntStream.range(0, names.size())
                .mapToObj(column -> PositionColumn.at(table, column, false))
                .filter(Objects::nonNull)
                .toList();
        if (positions.size() == 1) {
            PositionColumn only = positions.get(0);
            return new Pair(only.column(), only.column(), only.system().lonLat());
        }
        List<Pair> numbered = positions.isEmpty() ? numberedPairs() : List.of();
        if (numbered.size() == 1) {
            return numbered.get(0);
        }
        throw unsettled(
                table,
                positions.isEmpty()
                        ? "no two columns have the usual names of coordinates"
                        : "any of "
                                + quoted(positions.stream()
                                        .map(PositionColumn::column)
                                        .toList()) + " could hold the positions, so name one for both coordinates",
                AXIS_SETTINGS);
    }

    /** The items 0 and 1 of a JSON list that is named as a position, or of an array that pandas saved. */
    private List<Pair> numberedPairs() {
        List<Pair> pairs = new ArrayList<>();
        for (int x : matching(name -> name.matches("(?i)((.*\\.)?(coord(inate)?s|pos(ition)?|xy)\\.)?0"))) {
            String stem = names.get(x).replaceFirst("0$", "");
            int y = names.indexOf(stem + "1");
            if (y >= 0) {
                pairs.add(new Pair(x, y, stem.endsWith("coordinates.") && isWithin(x, 180) && isWithin(y, 90)));
            }
        }
        return pairs;
    }

    private boolean isWithin(int column, double limit) {
        return table.sample().stream().allMatch(row -> PositionColumn.isWithin(row.cell(column), limit));
    }

    private CategoryChoice category(Pair pair, int group) throws InputException {
        if (request.category() == null) {
            List<Integer> taken = new ArrayList<>(List.of(pair.x(), pair.y(), group, label, size));
            if (pair.geographic()) {
                taken.addAll(new AngleParts(table, pair.x(), true).columns());
                taken.addAll(new AngleParts(table, pair.y(), false).columns());
            }
            return CategoryChoice.of(table, taken);
        }
        int column = request.category().isEmpty() ? Columns.NONE : named(Setting.CATEGORY, request.category());
        return CategoryChoice.settled(column);
    }

    private int named(Setting setting, String name) throws InputException {
        List<Integer> found = matching(name::equals);
        if (found.isEmpty()) {
            String folded = ColumnNames.folded(name);
            found = matching(column -> ColumnNames.folded(column).equals(folded));
        }
        if (found.size() > 1) {
            throw Refusals.of(
                    Notice.Kind.AMBIGUOUS_INPUT,
                    setting,
                    " " + quote(name) + " fits the columns numbered "
                            + found.stream().map(index -> index + 1).toList() + "; give the number instead");
        }
        int column = found.isEmpty() ? ColumnNames.position(name, names.size()) : found.get(0);
        if (column >= 0) {
            return column;
        }
        InputException refusal = Refusals.of(
                Notice.Kind.NAME_NOT_FOUND, setting, " " + quote(name) + " is not a column; ", table.describeColumns());
        column = table.expect(name);
        if (column < 0) {
            throw refusal;
        }
        awaited.add(new Awaited(column, refusal));
        return column;
    }

    private List<Integer> among(Set<String> keys) {
        return matching(name -> ColumnNames.isAmong(name, keys));
    }

    private List<Integer> matching(Predicate<String> test) {
        List<Integer> found = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            if (test.test(names.get(column))) {
                found.add(column);
            }
        }
        return found;
    }

    private String quoted(List<Integer> columns) {
        return quote(columns.stream().map(names::get).toList());
    }

    /** A refusal that names the settings which would decide, and lists the columns. */
    static InputException unsettled(Table table, String doubt, Object... settings) {
        Notice.Kind kind = Notice.Kind.AMBIGUOUS_INPUT;
        return Refusals.of(kind, doubt + "; choose with ", Notice.of(kind, settings), "; ", table.describeColumns());
    }
}
