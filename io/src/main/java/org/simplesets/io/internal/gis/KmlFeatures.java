package org.simplesets.io.internal.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.archive.XmlCursor;
import org.simplesets.io.internal.table.Feature;
import org.simplesets.io.internal.table.Scalar;
import org.simplesets.io.internal.table.ScalarQueue;
import org.simplesets.io.internal.text.Limits;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;

/** The placemarks of KML. The columns are their name, folder, style and extended data. */
public final class KmlFeatures implements Feature.Source {
    private static final Set<String> OTHERS = Set.of(
            "LineString", "LinearRing", "Polygon", "Model", "Track", "MultiTrack", "NetworkLink", "GroundOverlay");

    private final XmlCursor xml;

    /** The names of the folders that are open, by their depth. */
    private final NavigableMap<Integer, String> folders = new TreeMap<>();

    /** The cursor has met the root element. */
    public KmlFeatures(XmlCursor xml) {
        this.xml = xml;
    }

    @Override
    public @Nullable Feature next() throws IOException {
        while (xml.nextWithin(0)) {
            int depth = xml.depth();
            String name = xml.name();
            folders.tailMap(depth, true).clear();
            if (name.equals("Placemark")) {
                return placemark();
            } else if (OTHERS.contains(name)) {
                Feature other = new Feature(xml.line(), Map.of(), new ScalarQueue(), List.of(name));
                xml.skip();
                return other;
            } else if (name.equals("Folder")) {
                folders.put(depth, "");
            } else if (name.equals("name") && folders.containsKey(depth - 1)) {
                folders.put(depth - 1, xml.text());
            }
        }
        return null;
    }

    private Feature placemark() throws IOException {
        Map<String, Scalar> values = new LinkedHashMap<>();
        ScalarQueue positions = new ScalarQueue();
        List<String> others = new ArrayList<>();
        long line = xml.line();
        String datum = "value";
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            String name = xml.name();
            if (OTHERS.contains(name)) {
                others.add(name);
                xml.skip();
            } else if (name.equals("coordinates")) {
                addPosition(xml.text(), positions);
            } else if (name.equals("Data")) {
                datum = xml.attribute("name");
            } else if (name.equals("value") || name.equals("SimpleData")) {
                values.put(name.equals("value") ? datum : xml.attribute("name"), Scalar.of(xml.text()));
            } else if (name.equals("styleUrl") && xml.depth() == own + 1) {
                values.putIfAbsent("style", Scalar.of(xml.text().strip().replaceFirst("^#", "")));
            } else if (name.matches("name|description|address") && xml.depth() == own + 1) {
                values.putIfAbsent(name, Scalar.of(xml.text()));
            }
            Limits.requireFewRows(positions.size() / 2 + others.size(), line);
            Limits.requireFewValues(values.size(), line);
        }
        if (!folders.isEmpty()) {
            values.putIfAbsent("folder", Scalar.of(folders.lastEntry().getValue()));
        }
        return new Feature(line, values, positions, others);
    }

    private void addPosition(String text, ScalarQueue positions) throws InputException {
        String[] numbers = text.split(",", -1);
        if (numbers.length > 3) {
            throw Refusals.onLine(
                    xml.line(),
                    Notice.Kind.BAD_VALUE,
                    "a point is longitude,latitude and perhaps a height, but this is " + Refusals.quote(text.strip()));
        }
        positions.add(new Scalar(numbers[0].strip(), true));
        positions.add(numbers.length > 1 ? new Scalar(numbers[1].strip(), true) : Scalar.EMPTY);
    }
}
