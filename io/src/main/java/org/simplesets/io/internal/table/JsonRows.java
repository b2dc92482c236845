package org.simplesets.io.internal.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.table.JsonRecords.Flat;
import org.simplesets.io.internal.table.JsonRecords.Scalar;
import org.simplesets.io.internal.table.Table.Layout;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.notice.Notice;

/** JSON records and GeoJSON features as rows. The columns are the members met in the sample, and those asked for. */
final class JsonRows implements RowSource {
    private static final String PROPERTIES = "properties.";
    private static final Pattern DRAWING_FORMAT = Pattern.compile("\"format\"\\s*:\\s*\"simplesets-drawing\"");
    private static final Set<String> GEOMETRIES = Set.of(
            "Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon", "GeometryCollection");

    private final JsonRecords records;
    private final Consumer<Notice> notices;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private final Deque<Scalar> positions = new ArrayDeque<>();
    private Row current = new Row(0, List.of());
    private boolean features;
    private boolean sampling = true;

    private JsonRows(JsonRecords records, Consumer<Notice> notices) {
        this.records = records;
        this.notices = notices;
    }

    static Table read(DecodedText text, Hints hints, Consumer<Notice> notices) throws IOException {
        if (DRAWING_FORMAT.matcher(text.head()).find()) {
            notices.accept(Notice.of(
                    Notice.Kind.STORED_DRAWING,
                    "this is a stored drawing, of which only the points are read, as plain x and y"));
        }
        String member = JsonOutline.memberWithRecords(text, hints.sheet(), notices);
        JsonRows rows = new JsonRows(new JsonRecords(text, member), notices);
        List<Row> sample = rows.takeSample();
        rows.sampling = false;
        List<String> names = new ArrayList<>(rows.columns.keySet());
        return new Table(rows.features ? Layout.FEATURES : Layout.GRID, names, Table.IN_RECORDS, sample, rows);
    }

    @Override
    public int expect(String name) {
        return columns.computeIfAbsent(name, added -> columns.size());
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (positions.isEmpty()) {
            Flat record = records.next();
            if (record == null) {
                reportSkipped();
                return null;
            }
            if (current.record() == 0 && isGeoJson(record)) {
                features = true;
                expect("geometry.longitude");
                expect("geometry.latitude");
            }
            current = row(record, current.record() + 1);
            if (!features) {
                return current;
            }
            queuePositions(record);
        }
        List<String> cells = new ArrayList<>(current.cells());
        BitSet numbers = (BitSet) current.storedNumbers().clone();
        for (int axis = 0; axis < 2; axis++) {
            Scalar value = positions.remove();
            cells.set(axis, value.text());
            numbers.set(axis, value.number());
        }
        return new Row(current.line(), current.record(), cells, numbers);
    }

    private static boolean isGeoJson(Flat record) {
        String type = record.text("type", "");
        return type.equalsIgnoreCase("Feature")
                || GEOMETRIES.contains(record.text("geometry.type", ""))
                || (GEOMETRIES.contains(type)
                        && record.values().keySet().stream().allMatch(JsonRows::isGeometryMember));
    }

    private static boolean isGeometryMember(String path) {
        return path.equals("type") || path.startsWith("bbox.") || path.startsWith("crs.");
    }

    private void queuePositions(Flat feature) {
        String own = feature.text("type", "");
        String type = feature.text("geometry.type", GEOMETRIES.contains(own) ? own : "Point");
        String lowerCase = type.toLowerCase(Locale.ROOT);
        if (lowerCase.equals("point") || lowerCase.equals("multipoint")) {
            positions.addAll(feature.positions().isEmpty() ? List.of(Scalar.EMPTY, Scalar.EMPTY) : feature.positions());
        } else {
            skipped.merge(GEOMETRIES.contains(type) ? type : "of unknown type", 1, Integer::sum);
        }
    }

    private Row row(Flat record, long number) {
        Map<String, Scalar> values = features ? properties(record.values()) : record.values();
        if (!features && record.positions().size() == 2) {
            values.put("coordinates.0", record.positions().get(0));
            values.put("coordinates.1", record.positions().get(1));
        }
        if (sampling) {
            values.keySet().forEach(this::expect);
        }
        String[] cells = new String[columns.size()];
        Arrays.fill(cells, "");
        BitSet numbers = new BitSet();
        for (Map.Entry<String, Scalar> value : values.entrySet()) {
            Integer column = columns.get(value.getKey());
            if (column != null) {
                cells[column] = value.getValue().text();
                numbers.set(column, value.getValue().number());
            }
        }
        return new Row(record.line(), number, Arrays.asList(cells), numbers);
    }

    /** A feature's properties, and its other members, such as the id, where no property has their name. */
    private static Map<String, Scalar> properties(Map<String, Scalar> values) {
        Map<String, Scalar> properties = new LinkedHashMap<>();
        for (Map.Entry<String, Scalar> value : values.entrySet()) {
            String path = value.getKey();
            if (path.startsWith(PROPERTIES)) {
                properties.put(path.substring(PROPERTIES.length()), value.getValue());
            } else if (!isGeometryMember(path) && !path.startsWith("geometry") && !path.equals("properties")) {
                properties.putIfAbsent(path, value.getValue());
            }
        }
        return properties;
    }

    private void reportSkipped() {
        if (!skipped.isEmpty()) {
            notices.accept(Notice.of(
                            Notice.Kind.ROWS_SKIPPED,
                            "skipped geometries that are not points: "
                                    + skipped.entrySet().stream()
                                            .map(entry -> entry.getValue() + " " + entry.getKey())
                                            .collect(Collectors.joining(", ")))
                    .about(skipped.values().stream().mapToLong(count -> count).sum(), List.of()));
            skipped.clear();
        }
    }
}
