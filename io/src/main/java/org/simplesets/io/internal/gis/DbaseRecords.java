package org.simplesets.io.internal.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.table.Scalar;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/** The records of a Shapefile's .dbf. */
final class DbaseRecords {
    private record Field(String name, char type, int offset, int length) {}

    private static final int BLOCK = 32;
    private static final int NAME = 11;

    /** The code pages by the number that a header has for them. 0x57 means only "the system's", so it is left out. */
    private static final Map<Integer, String> LANGUAGE_DRIVERS = Map.ofEntries(
            Map.entry(0x01, "437"),
            Map.entry(0x02, "850"),
            Map.entry(0x03, "1252"),
            Map.entry(0x13, "932"),
            Map.entry(0x26, "866"),
            Map.entry(0x4D, "936"),
            Map.entry(0x4E, "949"),
            Map.entry(0x4F, "950"),
            Map.entry(0x50, "874"),
            Map.entry(0x58, "1252"),
            Map.entry(0x59, "1252"),
            Map.entry(0x64, "852"),
            Map.entry(0x65, "866"),
            Map.entry(0x78, "950"),
            Map.entry(0x79, "949"),
            Map.entry(0x7A, "936"),
            Map.entry(0x7B, "932"),
            Map.entry(0x7C, "874"),
            Map.entry(0x7D, "1255"),
            Map.entry(0x7E, "1256"),
            Map.entry(0xC8, "1250"),
            Map.entry(0xC9, "1251"),
            Map.entry(0xCA, "1254"),
            Map.entry(0xCB, "1253"),
            Map.entry(0xCC, "1257"));

    private final InputStream in;
    private final Consumer<Notice> notices;
    private final List<Field> fields = new ArrayList<>();
    private final int recordLength;
    private @Nullable Charset charset;
    private long left;

    /** The code page is the stated one, else that of the .cpg, else that of the header; else it is found out. */
    DbaseRecords(InputStream table, @Nullable Charset stated, String codePage, Consumer<Notice> notices)
            throws IOException {
        this.in = new BufferedInputStream(table);
        this.notices = notices;
        ByteBuffer header = Shapefile.take(in, BLOCK, ".dbf");
        left = Integer.toUnsignedLong(header.getInt(4));
        recordLength = Short.toUnsignedInt(header.getShort(10));
        String page = codePage.isEmpty() ? LANGUAGE_DRIVERS.get(Byte.toUnsignedInt(header.get(29))) : codePage;
        charset = stated != null || page == null ? stated : charset(page);
        int rest = Math.max(0, Short.toUnsignedInt(header.getShort(8)) - BLOCK);
        byte[] list = Shapefile.take(in, rest, ".dbf").array();
        int offset = 1;
        for (int at = 0; at + BLOCK <= list.length && list[at] != '\r'; at += BLOCK) {
            int length = Byte.toUnsignedInt(list[at + 16]);
            fields.add(new Field(text(list, at, NAME), (char) list[at + NAME], offset, length));
            offset += length;
        }
        if (offset > recordLength) {
            throw Shapefile.damaged("the fields of its .dbf are longer than a record");
        }
    }

    /** A .cpg has a name such as "UTF-8", or a number as in "1252", "ANSI 1251" and "88591". */
    private static Charset charset(String page) throws InputException {
        String bare = page.replaceFirst("(?i)^(ANSI|OEM|CP) ?", "").replaceFirst("^8859[-_]?", "ISO-8859-");
        for (String name : List.of("windows-" + bare, "cp" + bare, bare.equals("65001") ? "UTF-8" : bare)) {
            if (name.matches("[A-Za-z0-9][\\w-]*") && Charset.isSupported(name)) {
                return Charset.forName(name);
            }
        }
        throw Refusals.of(
                Notice.Kind.AMBIGUOUS_INPUT,
                "the Shapefile's code page " + Refusals.quote(page) + " is unknown; name one with ",
                Setting.ENCODING);
    }

    boolean hasNext() {
        return left > 0;
    }

    /** The values of the next record; null if it is marked as deleted. */
    @Nullable
    Map<String, Scalar> next() throws IOException {
        byte[] record = Shapefile.take(in, recordLength, ".dbf").array();
        left--;
        Map<String, Scalar> values = new LinkedHashMap<>();
        for (Field field : fields) {
            values.putIfAbsent(field.name, value(field.type, text(record, field.offset, field.length)));
        }
        return record[0] == '*' ? null : values;
    }

    /** Stars, zeros for a date and a question mark for a truth value all stand for no value. */
    private static Scalar value(char type, String text) {
        return switch (type) {
            case 'N', 'F' -> text.startsWith("*") ? Scalar.EMPTY : new Scalar(withoutPadding(text), true);
            case 'D' ->
                Scalar.of(text.matches("0*") ? "" : text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"));
            case 'L' -> Scalar.of(text.matches("[TtYy]") ? "TRUE" : text.matches("[FfNn]") ? "FALSE" : "");
            default -> Scalar.of(text);
        };
    }

    private static String withoutPadding(String number) {
        return number.matches("-?\\d+\\.\\d*") ? number.replaceFirst("\\.?0*$", "") : number;
    }

    private String text(byte[] bytes, int from, int room) {
        int length = 0;
        while (length < room && bytes[from + length] != 0) {
            length++;
        }
        String text = new String(bytes, from, length, charset != null ? charset : UTF_8);
        int fault = text.indexOf('\uFFFD');
        // UTF-8 that was cut to the field's length may end in a part of a character.
        boolean cut = fault == text.length() - 1 && length == room && UTF_8.equals(charset);
        if (fault >= 0 && charset == null) {
            charset = Charset.forName("windows-1252");
            notices.accept(DecodedText.legacyCodePage());
            return text(bytes, from, room);
        }
        return DecodedText.trim(
                cut && fault >= 0 ? text.substring(0, fault) : text.replace('\uFFFD', DecodedText.UNDECODABLE));
    }
}
