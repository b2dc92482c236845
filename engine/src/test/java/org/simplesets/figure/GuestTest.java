package org.simplesets.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.figure.text.TrueType;
import org.simplesets.render.Canvas;
import org.simplesets.render.Picture;
import org.simplesets.render.Style;

/** What a host expects of a figure. */
class GuestTest {
    private final Drawing drawing = Figures.draw("Łódź 0 0; b 3 1");

    @Test
    void aFigureSurvivesSerializationWithItsFontAndImage() throws Exception {
        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 1, 0x80FF0000);
        Figure figure = Figure.builder(drawing)
                .font(TrueType.builtIn().bytes())
                .title("字")
                .underlay(Underlay.image(image, Figures.box(-1, -1, 4, 2)))
                .build();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(figure);
        Figure copy = (Figure) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(Figures.Painting.of(copy, 1).pixels())
                .isEqualTo(Figures.Painting.of(figure, 1).pixels());
        assertThat(copy.notices()).isNotEmpty().isEqualTo(figure.notices());
    }

    @Test
    void aCanvasNeedsOnlyGroupsPathsAndPictures() {
        List<String> painted = new ArrayList<>();
        Figure.of(drawing).paint(new Canvas() {
            @Override
            public void group(String role, Rectangle2D clip, Consumer<Canvas> content) {
                painted.add("<" + role + ">");
                content.accept(this);
            }

            @Override
            public void path(org.simplesets.render.Path path, Style style, String category) {
                painted.add(category);
            }

            @Override
            public void picture(Picture picture) {}
        });
        assertThat(painted).containsSubsequence("<shapes>", "b", "<points>", "b", "Łódź", "<legend>", null);
    }

    @Test
    void anInterruptEndsPainting() {
        Figure figure = Figure.of(drawing);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Figures.Painting.of(figure, 1)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
