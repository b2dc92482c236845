package org.simplesets.internal.figure.layers;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.PictureMark;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.text.TextMark;
import org.simplesets.render.Canvas;
import org.simplesets.render.Path;
import org.simplesets.render.Picture;
import org.simplesets.render.Style;
import org.simplesets.render.Text;

/** A canvas that keeps what is painted on it as marks, which hold nothing of the painter's. */
final class Recorder implements Canvas {
    private final Lettering lettering;
    private final List<Mark> marks = new ArrayList<>();

    private Recorder(Lettering lettering) {
        this.lettering = lettering;
    }

    static List<Mark> marks(Consumer<Canvas> painter, Lettering lettering) {
        Recorder recorder = new Recorder(lettering);
        painter.accept(recorder);
        return recorder.marks;
    }

    @Override
    public void group(String role, @Nullable Rectangle2D clip, Consumer<Canvas> content) {
        if (!role.matches("[a-z][a-z0-9-]*")) {
            throw new IllegalArgumentException("a group's role must be a lower-case word, but is '" + role + "'");
        }
        marks.add(new Mark.Group(role, clip == null ? null : PageBox.of(clip), marks(content, lettering)));
    }

    @Override
    public void path(Path path, Style style, @Nullable String category) {
        marks.add(new Mark.Outline(path, style, category));
    }

    @Override
    public void text(Text text) {
        if (text instanceof TextMark own) {
            marks.add(lettering.set(own));
        } else {
            Canvas.super.text(text);
        }
    }

    @Override
    public void picture(Picture picture) {
        BufferedImage image = picture.image();
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        marks.add(new PictureMark(image.getWidth(), pixels, PageBox.of(picture.box())));
    }
}
