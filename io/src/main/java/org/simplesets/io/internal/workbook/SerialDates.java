package org.simplesets.io.internal.workbook;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.simplesets.io.internal.archive.XmlCursor;
import org.simplesets.io.internal.json.JsonNumbers;
import org.simplesets.io.internal.workbook.CellValues.Cell;

/** A workbook stores a date as a count of days, and only the cell's format tells that it is one. */
final class SerialDates {
    private static final int SECONDS_A_DAY = 86_400;
    private static final int LAST_DAY = 2_958_465;

    /** Excel counts 29 February 1900, which never was, as this day. */
    private static final int FALSE_LEAP_DAY = 60;

    private static final Pattern BUILT_IN = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8]");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

    private final Set<String> styles = new HashSet<>();
    private boolean from1904;

    void countFrom1904() {
        from1904 = true;
    }

    void readStyles(XmlCursor xml) throws IOException {
        Map<String, Boolean> custom = new HashMap<>();
        while (xml.nextWithin(0)) {
            if (xml.name().equals("numFmt") && xml.depth() == 3) {
                custom.put(xml.attribute("numFmtId"), showsDate(xml.attribute("formatCode")));
            } else if (xml.name().equals("cellXfs")) {
                int index = 0;
                for (int own = xml.depth(); xml.nextWithin(own); index++) {
                    String format = xml.attribute("numFmtId");
                    if (custom.getOrDefault(format, BUILT_IN.matcher(format).matches())) {
                        styles.add(Integer.toString(index));
                    }
                    xml.skip();
                }
            }
        }
    }

    /** Hours in brackets are a duration. */
    private static boolean showsDate(String code) {
        return !code.matches("(?is).*\\[[hms]+].*")
                && LITERALS.matcher(code).replaceAll("").matches("(?is)[^0#]*[ymdh].*");
    }

    private LocalDateTime dayZero() {
        return (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    /** The date or time that a number in some style stands for, as in ISO 8601; empty if it is just a number. */
    String shown(String style, double serial) {
        if (!styles.contains(style) || serial < 0 || serial > LAST_DAY) {
            return "";
        }
        LocalDateTime moment = dayZero().plusSeconds(Math.round(serial * SECONDS_A_DAY));
        if (serial < 1) {
            return moment.toLocalTime().toString();
        }
        return spelled(!from1904 && serial < FALSE_LEAP_DAY ? moment.plusDays(1) : moment);
    }

    private static String spelled(LocalDateTime moment) {
        return moment.toLocalDate()
                + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + moment.toLocalTime());
    }

    /** A date that is stored as text reads as it would if it were stored as a number. */
    Cell ofIso(String stored) {
        try {
            String bare = stored.replaceFirst("Z$", "");
            LocalDateTime moment = LocalDateTime.parse(bare.contains("T") ? bare : bare + "T00:00");
            double serial = (double) Duration.between(dayZero(), moment).toSeconds() / SECONDS_A_DAY;
            return new Cell(JsonNumbers.shortest(serial), true, spelled(moment));
        } catch (DateTimeParseException timeOrDuration) {
            return new Cell(stored);
        }
    }
}
