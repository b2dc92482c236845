package org.simplesets.internal.figure.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.fonts.FontFile;
import org.simplesets.internal.names.Characters;
import org.simplesets.render.Typeface;

/** Measures and traces text in one font, glyph after glyph, without kerning or ligatures. */
public final class TrueType implements Typeface, Serializable {
    /** The height of capitals and digits, in ems, as near as layout needs it for any font. */
    public static final double CAP_HEIGHT = 0.7;

    private static final long serialVersionUID = 1;
    private static final char MINUS = '−';
    private static final double BUILT_IN_UNITS = 2048;
    /** The built-in font's advances from space to tilde. They spare most SVG figures the parsing of the font. */
    private static final short[] BUILT_IN_ADVANCES = {
        569, 569, 727, 1139, 1139, 1821, 1366, 391, 682, 682, 797, 1196, 569, 682, 569, 569, 1139, 1139, 1139, 1139,
        1139, 1139, 1139, 1139, 1139, 1139, 569, 569, 1196, 1196, 1196, 1139, 2079, 1366, 1366, 1479, 1479, 1366, 1251,
        1593, 1479, 569, 1024, 1366, 1139, 1706, 1479, 1593, 1366, 1593, 1479, 1366, 1251, 1479, 1366, 1933, 1366, 1366,
        1251, 569, 569, 569, 961, 1139, 682, 1139, 1139, 1024, 1139, 1139, 569, 1139, 1139, 455, 455, 1024, 455, 1706,
        1139, 1139, 1139, 1139, 682, 1024, 569, 1139, 1024, 1479, 1024, 1024, 1024, 684, 532, 684, 1196
    };

    private static final List<String> FACES = List.of("Regular", "Italic", "Bold", "BoldItalic");
    private static final List<TrueType> BUILT_INS = IntStream.range(0, FACES.size())
            .mapToObj(face -> new TrueType(null, face))
            .toList();
    private static final TrueType BUILT_IN = BUILT_INS.get(0);
    private static final int BOLD = 700;

    /** Each is read when it is first needed. */
    private static final Map<Integer, FontFile> BUILT_IN_FILES = new ConcurrentHashMap<>();

    private final @Nullable FontFile given;

    /** Which of the built-in faces it is, if none is given. */
    private final int face;

    private TrueType(@Nullable FontFile given, int face) {
        this.face = face;
        this.given = given;
    }

    /** Liberation Sans, which has the widths of Arial and Helvetica. */
    public static TrueType builtIn() {
        return BUILT_IN;
    }

    static TrueType builtIn(boolean isItalic, boolean isBold) {
        return BUILT_INS.get((isItalic ? 1 : 0) + (isBold ? 2 : 0));
    }

    /** The first typeface in a font file. Anything else is an {@link IllegalArgumentException}. */
    public static TrueType of(byte[] file) {
        return of(file, "");
    }

    /** The typeface of some name in a font file. */
    public static TrueType of(byte[] file, String name) {
        return new TrueType(FontFile.parse(file, name), 0);
    }

    FontFile file() {
        return given != null ? given : BUILT_IN_FILES.computeIfAbsent(face, TrueType::load);
    }

    @Override
    public boolean isBuiltIn() {
        return given == null;
    }

    boolean permitsEmbedding() {
        return given == null || given.permitsEmbedding();
    }

    private boolean isTabled(int character) {
        return given == null && face == 0 && ((character >= ' ' && character <= '~') || character == MINUS);
    }

    @Override
    public String family() {
        return given != null ? given.family() : "Liberation Sans";
    }

    @Override
    public int weight() {
        return given != null ? given.weight() : face >= 2 ? BOLD : Typeface.super.weight();
    }

    @Override
    public boolean isItalic() {
        return given != null ? given.isItalic() : face % 2 == 1;
    }

    @Override
    public byte[] bytes() {
        return file().bytes();
    }

    /** Whether a character has a glyph to show. Invisible ones have none, whatever the font holds for them. */
    public boolean has(int character) {
        return isTabled(character) || (!Characters.isInvisible(character) && file().has(character));
    }

    /** The typeface that shows a character: the built-in one stands in, since some fonts lack even the digits. */
    public TrueType showing(int character) {
        return has(character) ? this : BUILT_IN;
    }

    /** The best minus sign that the font has. */
    public char minus() {
        return has(MINUS) ? MINUS : '-';
    }

    /** A character's advance in ems. One that no font has gets a whole em, so that a viewer's substitute fits. */
    public double advance(int character) {
        if (isTabled(character)) {
            return BUILT_IN_ADVANCES[(character == MINUS ? '+' : character) - ' '] / BUILT_IN_UNITS;
        }
        if (has(character)) {
            return file().advance(character);
        }
        if (given != null || face > 0) {
            return BUILT_IN.advance(character);
        }
        return Characters.isInvisible(character) ? 0 : 1;
    }

    public double width(String text, double size) {
        double ems = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            ems += advance(text.codePointAt(at));
        }
        return ems * size;
    }

    /** There is one built-in typeface, so that a format embeds it once. */
    private Object readResolve() {
        return given == null ? BUILT_INS.get(face) : this;
    }

    private static FontFile load(int face) {
        try (InputStream in = TrueType.class.getResourceAsStream("LiberationSans-" + FACES.get(face) + ".ttf")) {
            return FontFile.parse(
                    Objects.requireNonNull(in, "the jar has lost its font").readAllBytes(), "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
