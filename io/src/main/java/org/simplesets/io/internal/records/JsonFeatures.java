package org.simplesets.io.internal.records;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.records.JsonRecords.Flat;
import org.simplesets.io.internal.table.CoordinateSystem;
import org.simplesets.io.internal.table.Feature;
import org.simplesets.io.internal.table.Scalar;
import org.simplesets.io.internal.table.ScalarQueue;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;

/** Tells what JSON records mean: GeoJSON features if the first is one, and otherwise just their values. */
final class JsonFeatures implements Feature.Source {
    private static final String PROPERTIES = "properties.";
    private static final Set<String> GEOMETRIES = Set.of(
            "Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon", "GeometryCollection");

    private final JsonRecords records;
    private boolean started;
    private boolean geoJson;
    private String ownSystem = "";

    JsonFeatures(JsonRecords records) {
        this.records = records;
    }

    @Override
    public @Nullable Feature next() throws IOException {
        Flat record = records.next();
        if (record == null) {
            return null;
        }
        geoJson = started ? geoJson : isGeoJson(record);
        started = true;
        return geoJson ? feature(record) : plain(record);
    }

    @Override
    public CoordinateSystem system() {
        return CoordinateSystem.named(ownSystem.isEmpty() ? systemIn(records.envelope(), "crs") : ownSystem);
    }

    /** The forms of the 2008 specification, and of its drafts. */
    private static String systemIn(Flat object, String crs) {
        String code = object.text(crs + ".properties.code", "");
        String link = object.text(crs + ".properties.href", object.text(crs, ""));
        return code.isEmpty() ? object.text(crs + ".properties.name", link) : "EPSG:" + code;
    }

    private static boolean isGeoJson(Flat record) {
        String type = record.text("type", "");
        return type.equalsIgnoreCase("Feature")
                || GEOMETRIES.contains(record.text("geometry.type", ""))
                || (GEOMETRIES.contains(type)
                        && record.values().keySet().stream().allMatch(JsonFeatures::isGeometryMember));
    }

    private static boolean isGeometryMember(String path) {
        return path.equals("type") || path.startsWith("bbox.") || path.equals("crs") || path.startsWith("crs.");
    }

    private static Feature plain(Flat record) {
        Map<String, Scalar> values = record.values();
        ScalarQueue position = record.own().size() > 0 ? record.own() : record.geometry();
        if (position.size() == 2) {
            values.put("coordinates.0", position.remove());
            values.put("coordinates.1", position.remove());
        }
        // Overpass gives a node its place, and a way or a relation its centre.
        if (record.text("type", "").matches("way|relation")) {
            for (String axis : List.of("lat", "lon")) {
                Scalar centre = values.remove("center." + axis);
                if (centre != null) {
                    values.putIfAbsent(axis, centre);
                }
            }
        }
        return new Feature(record.line(), values, null, List.of());
    }

    private Feature feature(Flat record) throws InputException {
        noteSystem(record);
        String own = record.text("type", "");
        boolean bare = GEOMETRIES.contains(own) && !record.values().containsKey("geometry.type");
        String type = bare ? own : record.text("geometry.type", "Point");
        Map<String, Scalar> properties = properties(record.values());
        if (type.equalsIgnoreCase("Point") || type.equalsIgnoreCase("MultiPoint")) {
            return new Feature(record.line(), properties, bare ? record.own() : record.geometry(), List.of());
        }
        String kind = GEOMETRIES.contains(type) ? type : "of unknown type";
        return new Feature(record.line(), properties, new ScalarQueue(), List.of(kind));
    }

    private void noteSystem(Flat record) throws InputException {
        for (String member : List.of("crs", "geometry.crs")) {
            String stated = systemIn(record, member);
            if (!stated.isEmpty() && !stated.equals(ownSystem)) {
                if (!ownSystem.isEmpty() && !CoordinateSystem.named(stated).equals(system())) {
                    throw Refusals.onLine(
                            record.line(),
                            Notice.Kind.MALFORMED_INPUT,
                            "the features are in different systems, " + Refusals.quote(List.of(ownSystem, stated)));
                }
                ownSystem = stated;
            }
        }
    }

    /** A feature's properties, and its other members, such as the id, where no property has their name. */
    private static Map<String, Scalar> properties(Map<String, Scalar> values) {
        Map<String, Scalar> properties = new LinkedHashMap<>();
        values.forEach((path, value) -> {
            if (path.startsWith(PROPERTIES)) {
                properties.put(path.substring(PROPERTIES.length()), value);
            } else if (!isGeometryMember(path) && !path.startsWith("geometry") && !path.equals("properties")) {
                properties.putIfAbsent(path, value);
            }
        });
        return properties;
    }
}
