package org.simplesets.internal.figure.text;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.names.Characters;
import org.simplesets.render.Canvas;
import org.simplesets.render.Colour;
import org.simplesets.render.Path;
import org.simplesets.render.Text;

/** One line of printable characters. */
public record TextMark(
        String string,
        double x,
        double y,
        double size,
        Text.Anchor anchor,
        boolean upwards,
        Colour colour,
        TrueType typeface)
        implements Mark, Text {
    @Override
    public void paintOn(Canvas canvas) {
        canvas.text(this);
    }

    @Override
    public boolean hasGlyphs() {
        return string.codePoints().allMatch(typeface::has);
    }

    /** How far before the anchor the text starts. */
    private double lead() {
        return anchorShare() * typeface.width(string, size);
    }

    double anchorShare() {
        return switch (anchor) {
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
        };
    }

    /** A span of this line, some way along it. */
    TextMark shifted(Family.Span span, double along, Text.Anchor own) {
        double rise = span.rise() * size;
        return new TextMark(
                span.text(),
                upwards ? x - rise : x + along,
                upwards ? y - along : y - rise,
                span.size() * size,
                own,
                upwards,
                colour,
                span.face());
    }

    @Override
    public Path outline() {
        Path.Builder path = Path.builder();
        double along = -lead();
        for (int character : Characters.leftToRight(string)) {
            if (!Characters.isInvisible(character)) {
                AffineTransform toPage = AffineTransform.getTranslateInstance(x, y);
                toPage.quadrantRotate(upwards ? -1 : 0);
                toPage.translate(along, 0);
                toPage.scale(1, -1);
                typeface.showing(character).file().trace(character, size, toPage, path);
            }
            along += typeface.advance(character) * size;
        }
        return path.build();
    }

    @Override
    public List<Text> runs() {
        List<Text> runs = new ArrayList<>();
        int[] characters = Characters.leftToRight(string);
        double along = -lead();
        for (int from = 0, to = 0; from < characters.length; from = to) {
            Optional<TrueType> source = sourceOf(characters[from]);
            while (to < characters.length && sourceOf(characters[to]).equals(source)) {
                to++;
            }
            String run = new String(characters, from, to - from);
            runs.add(new TextMark(
                    run,
                    upwards ? x : x + along,
                    upwards ? y - along : y,
                    size,
                    Text.Anchor.START,
                    upwards,
                    colour,
                    source.orElse(typeface)));
            along += typeface.width(run, size);
        }
        return runs;
    }

    private Optional<TrueType> sourceOf(int character) {
        return Optional.of(typeface.showing(character)).filter(source -> source.has(character));
    }
}
