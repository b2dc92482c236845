package org.simplesets.internal.figure.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A font with its italic and bold faces. It cuts a line into spans of one face, size and height.
 *
 * @param faces those that a user gave beside the regular one, of which the last of a kind counts
 */
public record Family(TrueType regular, List<TrueType> faces) {
    public static final Family BUILT_IN = new Family(TrueType.builtIn(), List.of());

    private static final double SCRIPT_SIZE = 0.7;
    private static final int LEAST_BOLD = 600;

    /**
     * Some characters in one style.
     *
     * @param size in ems of the line, as is the rise above its baseline
     */
    record Span(String text, TrueType face, double size, double rise) {
        double width() {
            return face.width(text, size);
        }
    }

    List<Span> spans(String line) {
        List<Span> spans = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int style = 0;
        int spanStyle = 0;
        for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
            int character = line.codePointAt(at);
            if (Markup.isSwitch(character)) {
                style = Markup.styleOf(character);
                continue;
            }
            int script = lackedScript(character, style);
            if ((style | script) != spanStyle && !text.isEmpty()) {
                spans.add(span(text.toString(), spanStyle));
                text.setLength(0);
            }
            spanStyle = style | script;
            String own = Character.toString(character);
            text.append(script == 0 ? own : Normalizer.normalize(own, Normalizer.Form.NFKC));
        }
        spans.add(span(text.toString(), spanStyle));
        return spans;
    }

    /** Many fonts lack ⁺, ₂ and their like, which are then made from the plain character. */
    private int lackedScript(int character, int style) {
        if (character < '⁰' || character > 'ₜ' || face(style).has(character)) {
            return 0;
        }
        return character < '₀' ? Markup.RAISED : Markup.LOWERED;
    }

    private Span span(String text, int style) {
        double rise = (style & Markup.RAISED) != 0 ? 0.33 : (style & Markup.LOWERED) != 0 ? -0.16 : 0;
        return new Span(text, face(style), rise == 0 ? 1 : SCRIPT_SIZE, rise);
    }

    private TrueType face(int style) {
        boolean isItalic = (style & Markup.ITALIC) != 0;
        boolean isBold = (style & Markup.BOLD) != 0;
        return !isItalic && !isBold
                ? regular
                : given(isItalic, isBold).orElseGet(() -> TrueType.builtIn(isItalic, isBold));
    }

    private Optional<TrueType> given(boolean isItalic, boolean isBold) {
        return faces.stream()
                .filter(face -> face.isItalic() == isItalic && (face.weight() >= LEAST_BOLD) == isBold)
                .reduce((first, second) -> second);
    }

    /** In ems. */
    double width(String line) {
        double width = 0;
        for (Span span : spans(line)) {
            width += span.width();
        }
        return width;
    }

    /** In ems, for a character in a style. */
    double advance(int character, int style) {
        return style == 0 && character < '⁰'
                ? regular.advance(character)
                : width(Markup.switchTo(style) + Character.toString(character));
    }

    boolean permitsEmbedding() {
        return regular.permitsEmbedding() && faces.stream().allMatch(TrueType::permitsEmbedding);
    }
}
