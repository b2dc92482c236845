package org.simplesets.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.io.internal.table.Table.Layout;
import org.simplesets.notice.Notice;

/** Features as rows, one for each point. The columns are the names met in the sample, and those asked for. */
public final class FeatureRows implements RowSource {
    private final Feature.Source source;
    private final Consumer<Notice> notices;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private ScalarQueue positions = new ScalarQueue();
    private List<Scalar> values = new ArrayList<>();
    private long line;
    private long number;
    private boolean geometries;
    private boolean sampling = true;

    private FeatureRows(Feature.Source source, Consumer<Notice> notices) {
        this.source = source;
        this.notices = notices;
    }

    public static Table read(Feature.Source source, Consumer<Notice> notices) throws IOException {
        FeatureRows rows = new FeatureRows(source, notices);
        List<Row> sample = rows.takeSample();
        rows.sampling = false;
        List<String> names = new ArrayList<>(rows.columns.keySet());
        return new Table(rows.geometries ? Layout.FEATURES : Layout.GRID, names, Table.IN_RECORDS, sample, rows);
    }

    @Override
    public int expect(String name) {
        return columns.computeIfAbsent(name, added -> columns.size());
    }

    @Override
    public CoordinateSystem system() {
        return source.system();
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (positions.size() == 0) {
            Tasks.stopIfInterrupted();
            Feature feature = source.next();
            if (feature == null) {
                reportSkipped();
                return null;
            }
            take(feature);
            ScalarQueue own = feature.positions();
            if (own == null || (own.size() == 0 && feature.others().isEmpty())) {
                return Scalar.row(line, number, values);
            }
            feature.others().forEach(kind -> skipped.merge(kind, 1, Integer::sum));
            positions = own;
        }
        values.set(0, positions.remove());
        values.set(1, positions.remove());
        return Scalar.row(line, number, values);
    }

    private void take(Feature feature) {
        line = feature.line();
        if (number++ == 0 && feature.positions() != null) {
            geometries = true;
            expect("geometry.longitude");
            expect("geometry.latitude");
        }
        if (sampling) {
            feature.values().keySet().forEach(this::expect);
        }
        values = new ArrayList<>(Collections.nCopies(columns.size(), Scalar.EMPTY));
        feature.values().forEach((name, value) -> {
            Integer column = columns.get(name);
            if (column != null) {
                values.set(column, value);
            }
        });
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
