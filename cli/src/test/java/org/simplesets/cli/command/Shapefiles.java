package org.simplesets.cli.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Small Shapefiles for tests, as the bytes of each part in Latin-1. */
final class Shapefiles {
    private static final int WIDTH = 12;

    private Shapefiles() {}

    /** Each record is its kind and then no point, one or several, as in "cafe 1 2". A leading * deletes it. */
    static Map<String, String> of(Charset encoding, String... records) {
        ByteBuffer shapes = ByteBuffer.allocate(1000).putInt(9994).position(100);
        ByteBuffer table = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
        table.putInt(3).putInt(records.length).putShort((short) 65).putShort((short) (1 + WIDTH));
        table.put(32, "kind".getBytes(ISO_8859_1))
                .put(43, (byte) 'C')
                .put(48, (byte) WIDTH)
                .put(64, (byte) '\r');
        for (int record = 0; record < records.length; record++) {
            String[] words = records[record].split(" ");
            int at = 65 + record * (1 + WIDTH);
            table.put(at, " ".repeat(1 + WIDTH).getBytes(ISO_8859_1));
            table.put(words[0].startsWith("*") ? at : at + 1, words[0].getBytes(encoding));
            table.position(at + 1 + WIDTH);
            ByteBuffer shape = shape(
                    Stream.of(words).skip(1).mapToDouble(Double::parseDouble).toArray());
            shapes.putInt(record + 1).putInt(shape.remaining() / 2).put(shape);
        }
        shapes.putInt(24, shapes.position() / 2);
        return new TreeMap<>(Map.of("a.shp", text(shapes), "a.dbf", text(table)));
    }

    /** A single point has a height and a measure too. */
    private static ByteBuffer shape(double[] numbers) {
        ByteBuffer shape = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
        shape.putInt(numbers.length == 0 ? 0 : numbers.length == 2 ? 11 : 8);
        if (numbers.length > 2) {
            shape.position(36).putInt(numbers.length / 2);
        }
        Arrays.stream(numbers).forEach(shape::putDouble);
        return (numbers.length == 2 ? shape.putDouble(7).putDouble(8) : shape).flip();
    }

    private static String text(ByteBuffer bytes) {
        return new String(bytes.array(), 0, bytes.position(), ISO_8859_1);
    }
}
