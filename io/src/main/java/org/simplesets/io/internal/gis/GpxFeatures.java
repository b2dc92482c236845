package org.simplesets.io.internal.gis;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.archive.XmlCursor;
import org.simplesets.io.internal.table.Feature;
import org.simplesets.io.internal.table.Scalar;
import org.simplesets.io.internal.table.ScalarQueue;
import org.simplesets.io.internal.text.Limits;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.Choice;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/** The waypoints of GPX, or on request the points of its tracks or routes. The columns are the elements of a point. */
public final class GpxFeatures implements Feature.Source {
    private static final List<String> LAYERS = List.of("waypoints", "tracks", "routes");
    private static final List<String> POINTS = List.of("wpt", "trkpt", "rtept");
    private static final Set<String> WRAPPERS = Set.of("extensions", "WaypointExtension", "TrackPointExtension");

    private final XmlCursor xml;
    private final int layer;
    private final Consumer<Notice> notices;
    private final long[] passed = new long[LAYERS.size()];
    private String pathName = "";

    /** The cursor has met the root element. */
    public GpxFeatures(XmlCursor xml, @Nullable String asked, Consumer<Notice> notices) throws InputException {
        this.xml = xml;
        this.notices = notices;
        layer = asked == null ? 0 : LAYERS.indexOf(asked.toLowerCase(Locale.ROOT));
        if (asked != null && layer < 0) {
            throw Refusals.of(
                    Notice.Kind.NAME_NOT_FOUND,
                    Setting.SHEET,
                    " " + Refusals.quote(asked) + " is none of " + Refusals.quote(LAYERS));
        }
    }

    @Override
    public @Nullable Feature next() throws IOException {
        while (xml.nextWithin(0)) {
            int kind = POINTS.indexOf(xml.name());
            if (kind == layer) {
                return point();
            } else if (kind >= 0) {
                passed[kind]++;
                xml.skip();
            } else if (xml.depth() == 2) {
                pathName = "";
            } else if (xml.depth() == 3 && xml.name().equals("name")) {
                pathName = xml.text();
            }
        }
        for (int kind = 0; kind < passed.length; kind++) {
            if (passed[kind] > 0) {
                notices.accept(Notice.of(
                                Notice.Kind.ROWS_SKIPPED,
                                "skipped the " + LAYERS.get(kind) + ", with " + passed[kind] + " in all; ",
                                Choice.of(Setting.SHEET, LAYERS.get(kind)),
                                " draws those points")
                        .about(passed[kind], List.of()));
                passed[kind] = 0;
            }
        }
        return null;
    }

    private Feature point() throws IOException {
        long line = xml.line();
        ScalarQueue position = new ScalarQueue();
        position.add(new Scalar(xml.attribute("lon").strip(), true));
        position.add(new Scalar(xml.attribute("lat").strip(), true));
        Map<String, Scalar> values = new LinkedHashMap<>();
        if (layer > 0) {
            values.put("layer", Scalar.of(pathName));
        }
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            String name = xml.name();
            if (!WRAPPERS.contains(name)) {
                values.putIfAbsent(name, Scalar.of(xml.text()));
                Limits.requireFewValues(values.size(), line);
            }
        }
        return new Feature(line, values, position, List.of());
    }
}
