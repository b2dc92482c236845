package org.simplesets.internal.figure.insets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.simplesets.drawing.Inset;
import org.simplesets.internal.figure.guides.InsetCaption;
import org.simplesets.internal.figure.marks.PageBox;

class InsetPlaceTest {
    @Test
    void noTieRunsThroughTheCaption() {
        InsetView inset = new InsetView(
                Inset.of(Bounds2D.from(Vector2D.ZERO, Vector2D.of(1, 1)), 10),
                false,
                new InsetCaption(null, List.of(), 6, null, 0),
                null);
        for (int left : new int[] {-60, 150}) {
            for (int top = -100; top <= 200; top += 5) {
                InsetPlace place = InsetPlace.of(
                        inset, PageBox.ofSize(0, 0, 100, 120), Vector2D.of(100, 100), PageBox.ofSize(left, top, 6, 6));
                PageBox caption = PageBox.ofSize(1, place.hasCaptionAbove() ? 0 : 101, 98, 19);
                assertThat(place.ties()).isNotEmpty().noneMatch(caption.toRectangle()::intersectsLine);
            }
        }
    }
}
