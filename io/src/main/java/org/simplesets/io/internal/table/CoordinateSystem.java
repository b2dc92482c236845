package org.simplesets.io.internal.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a GIS file says its coordinates are. Those that are no degrees are drawn as they stand, and the system's name
 * goes with the names of the axes, so that a stored drawing keeps it and GeoJSON can state it again.
 *
 * @param name such as {@code EPSG:3857}
 * @param lonLat whether the coordinates are degrees from Greenwich and the equator
 */
public record CoordinateSystem(String name, boolean lonLat) {
    public static final CoordinateSystem WGS84 = new CoordinateSystem("WGS 84", true);

    private static final Pattern CODE = Pattern.compile("(?i)(EPSG|ESRI)(?:[:/][\\d.]*)?[:/#](\\d{1,6})$");
    private static final Pattern WKT = Pattern.compile("\\s*(\\w+)\\s*\\[\\s*\"([^\"]*)\"");
    private static final Pattern WKT_CODE =
            Pattern.compile("(?:AUTHORITY|ID)\\[\"(\\w+)\",\\s*\"?(\\d{1,6})\"?]\\s*]\\s*$");
    private static final Pattern NO_DEGREES =
            Pattern.compile("(?i)PROJ(CS|CRS)\\[|PRIMEM\\[\"[^\"]*\",\\s*-?[0.]*[1-9]|UNIT\\[\"(grad|gon|radian)");
    private static final Pattern AXIS = Pattern.compile("x \\(((?:EPSG|ESRI):\\d+)\\)");

    /** Those in use that lie outside EPSG's two blocks of geographic systems. */
    private static final Set<Integer> OTHER_GEOGRAPHIC = Set.of(
            4019, 4023, 4030, 4046, 4055, 4075, 4081, 4463, 4470, 4483, 4490, 4555, 4558, 4937, 4979, 5246, 5252, 5264,
            5324, 5340, 5354, 5360, 5365, 5371, 5373, 5381, 5393, 5489, 5546, 5561, 5593, 6318, 6319, 6365, 6668, 6706,
            6783, 7843, 7844, 7912, 8252, 9000, 9057, 9755);

    /** The system with some name: a code such as {@code EPSG:25832}, as a URN or URL too, or well-known text. */
    public static CoordinateSystem named(String text) {
        Matcher wkt = WKT.matcher(text);
        if (wkt.lookingAt()) {
            boolean degrees = text.matches("(?s).*GEOG(CS|CRS)\\s*\\[.*")
                    && !NO_DEGREES.matcher(text).find();
            Matcher code = WKT_CODE.matcher(text);
            String name = code.find() ? code.group(1) + ":" + code.group(2) : wkt.group(2);
            return degrees && wkt.group(2).matches("(?i).*WGS.?(19)?84") ? WGS84 : new CoordinateSystem(name, degrees);
        }
        if (text.isBlank() || text.matches("(?i).*(CRS:?84h?|WGS ?84|EPSG\\W[\\d.]*\\W?(4326|4979))")) {
            return WGS84;
        }
        Matcher code = CODE.matcher(text);
        if (code.find()) {
            int number = Integer.parseInt(code.group(2));
            return new CoordinateSystem(code.group(1).toUpperCase(Locale.ROOT) + ":" + number, isGeographic(number));
        }
        return new CoordinateSystem(text, text.matches("(?i).*(CRS:?(83|27)|\\+proj=l(ong?lat|atlong?)\\b.*)"));
    }

    private static boolean isGeographic(int code) {
        boolean inBlock = (code >= 4120 && code <= 4326) || (code >= 4600 && code <= 4765);
        return (inBlock && code != 4217 && code != 4647 && (code < 4652 || code > 4656))
                || OTHER_GEOGRAPHIC.contains(code);
    }

    /** The name of the axis x or y. */
    public String axis(String letter) {
        return lonLat ? letter : letter + " (" + name + ")";
    }

    /** The name by which a GIS knows the coordinates along an axis x; a local system unless that states a code. */
    public static String nameForGis(String xAxis) {
        Matcher code = AXIS.matcher(xAxis);
        return code.matches()
                ? "urn:ogc:def:crs:" + code.group(1).replace(":", "::")
                : "LOCAL_CS[\"x and y of the input\",UNIT[\"unknown\",1]]";
    }
}
