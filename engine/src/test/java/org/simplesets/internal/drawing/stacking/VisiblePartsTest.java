package org.simplesets.internal.drawing.stacking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simplesets.internal.drawing.Drawings.dilated;
import static org.simplesets.pattern.Pattern.bank;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.simplesets.drawing.Shape;
import org.simplesets.internal.drawing.Drawings;
import org.simplesets.internal.drawing.dilation.DilatedPattern;

class VisiblePartsTest {
    private static List<Shape> uncut(List<DilatedPattern> dilated) {
        return dilated.stream()
                .map(one -> Shape.of(one.category(), one.patterns(), one.region()))
                .toList();
    }

    private static List<Shape> stacked(List<DilatedPattern> dilated) {
        return new Stacking(dilated, 0.625).applyTo(uncut(dilated));
    }

    /** The categories that show at each of some places. */
    private static List<String> showing(List<Shape> shapes, String places) {
        return Drawings.locations(places).stream()
                .flatMap(at -> shapes.stream().filter(shape -> shape.visible().contains(at.getX(), at.getY())))
                .map(Shape::category)
                .toList();
    }

    @Test
    void threeBanksThatEachEndOnTheNextAreWoven() {
        List<Shape> shapes =
                stacked(dilated("a -4 0; a 10 0; b 12 -2; b 0 10; c 0 14; c 0 0", bank(0, 1), bank(2, 3), bank(4, 5)));
        assertThat(shapes).allMatch(Shape::isWoven);
        assertThat(showing(shapes, "10 0; 0 10; 0 0")).containsExactly("a", "b", "c");
    }

    @Test
    void twoWovenPairsKeepTheirOwnZones() {
        List<Shape> shapes = stacked(dilated(
                "a 0 0; a 10 0; a 10 8; b 4 0; b 4 8; b 14 8; c 20 0; c 30 0; c 30 8; d 24 0; d 24 8; d 34 8",
                bank(0, 1, 2),
                bank(3, 4, 5),
                bank(6, 7, 8),
                bank(9, 10, 11)));
        assertThat(showing(shapes, "4 0; 10 8; 24 0; 30 8")).containsExactly("b", "a", "d", "c");
    }

    @Test
    void inAGivenOrderTheLaterDiscLiesOnTop() {
        assertThat(showing(VisibleParts.inOrder(uncut(dilated("a 0 0; b 1.5 0; c 3 0"))), "0 0; 0.75 0; 2.25 0"))
                .containsExactly("a", "b", "c");
        assertThat(showing(VisibleParts.inOrder(uncut(dilated("a 0 0"))), "0 0"))
                .containsExactly("a");
    }
}
