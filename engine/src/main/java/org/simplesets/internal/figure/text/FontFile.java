package org.simplesets.internal.figure.text;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HeaderTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.simplesets.render.Pen;
import org.simplesets.render.Text;

/** A TrueType font, read by FontBox, since the JDK reads no font on a machine that has none installed. */
final class FontFile implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] bytes;
    private final transient TrueTypeFont font;
    private final transient CmapLookup glyphs;
    private final double unitsPerEm;
    private final String family;
    private final int weight;
    private final boolean italic;

    private FontFile(byte[] bytes) throws IOException {
        this.bytes = bytes;
        font = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
        glyphs = font.getUnicodeCmapLookup();
        unitsPerEm = font.getUnitsPerEm();
        family = Objects.requireNonNullElse(font.getNaming().getFontFamily(), "sans-serif");
        int style = font.getHeader().getMacStyle();
        int stated = font.getOS2Windows() == null ? 400 : font.getOS2Windows().getWeightClass();
        // SVG 1.1 knows whole hundreds only. Some bold fonts say so in their header alone.
        weight = Math.max(
                (style & HeaderTable.MAC_STYLE_BOLD) != 0 ? 700 : 100, Math.min(900, (stated + 50) / 100 * 100));
        italic = (style & HeaderTable.MAC_STYLE_ITALIC) != 0;
        if (unitsPerEm <= 0) {
            throw new IOException("its em has no size");
        }
    }

    static FontFile parse(byte[] bytes) {
        String tag = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (!tag.equals("\0\1\0\0") && !tag.equals("true")) {
            throw new IllegalArgumentException("the font is " + kindOf(tag) + "; a TrueType (.ttf) font is needed");
        }
        try {
            return new FontFile(bytes);
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private static String kindOf(String tag) {
        return switch (tag) {
            case "OTTO" -> "OpenType with PostScript outlines";
            case "ttcf" -> "a collection";
            case "wOFF", "wOF2" -> "a web font";
            default -> "in no known format";
        };
    }

    /** FontBox meets damage with unchecked exceptions as well as with checked ones. */
    private static IllegalArgumentException damaged(Exception cause) {
        return new IllegalArgumentException("the font is damaged: " + cause.getMessage(), cause);
    }

    private Object readResolve() {
        return parse(bytes);
    }

    static FontFile builtIn() {
        return BuiltIn.FILE;
    }

    byte[] bytes() {
        return bytes.clone();
    }

    String family() {
        return family;
    }

    int weight() {
        return weight;
    }

    boolean isItalic() {
        return italic;
    }

    boolean has(int character) {
        return glyphs.getGlyphId(character) != 0;
    }

    synchronized double advance(int character) {
        try {
            return font.getAdvanceWidth(glyphs.getGlyphId(character)) / unitsPerEm;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /** Traces a character's glyph, some way along a text's baseline. */
    synchronized void trace(int character, Text text, double along, Pen pen) {
        AffineTransform toPage = AffineTransform.getTranslateInstance(text.x(), text.y());
        toPage.quadrantRotate(text.upwards() ? -1 : 0);
        toPage.translate(along, 0);
        toPage.scale(text.size() / unitsPerEm, -text.size() / unitsPerEm);
        try {
            GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(character));
            if (glyph != null) {
                follow(glyph.getPath().getPathIterator(toPage), pen);
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private static void follow(PathIterator steps, Pen pen) {
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        for (; !steps.isDone(); steps.next()) {
            int step = steps.currentSegment(p);
            switch (step) {
                case PathIterator.SEG_MOVETO -> pen.move(p[0], p[1]);
                case PathIterator.SEG_LINETO -> pen.line(p[0], p[1]);
                case PathIterator.SEG_QUADTO ->
                    pen.curve(third(p[0], x), third(p[1], y), third(p[0], p[2]), third(p[1], p[3]), p[2], p[3]);
                default -> pen.close();
            }
            int end = step == PathIterator.SEG_QUADTO ? 2 : 0;
            x = p[end];
            y = p[end + 1];
        }
    }

    private static double third(double from, double towards) {
        return from + (towards - from) / 3;
    }

    /** Loads the built-in font when it is first needed. */
    private static final class BuiltIn {
        static final FontFile FILE = load();

        private static FontFile load() {
            try (InputStream in = FontFile.class.getResourceAsStream("LiberationSans-Regular.ttf")) {
                return new FontFile(
                        Objects.requireNonNull(in, "the jar has lost its font").readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
