package org.simplesets.internal.figure.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.figure.Figures;
import org.simplesets.figure.Palette;
import org.simplesets.figure.Palettes;
import org.simplesets.internal.figure.language.Language;
import org.simplesets.render.Colour;

class LooksTest {
    private static LookSettings paired() {
        return Palettes.settings(Palette.PAIRED);
    }

    private static Looks looks(LookSettings settings, String... categories) {
        return new Looks(Figures.named(List.of(categories)), settings, Language.USUAL);
    }

    private static Looks numbered(LookSettings settings, int count) {
        return looks(
                settings, IntStream.range(0, count).mapToObj(Integer::toString).toArray(String[]::new));
    }

    @Test
    void sortAsPeopleDo() {
        String[] order = {"-1", "0.25", "0.5", "2", "10", "apple", "Pear", "pear", "zone 2", "Zone 10"};
        assertThat(looks(paired(), order).inOrder()).extracting(Look::category).containsExactly(order);
    }

    @Test
    void startWithThePapersColours() {
        assertThat(numbered(paired(), 3).inOrder())
                .extracting(look -> look.colour().rgb())
                .containsExactly(0xA6CEE3, 0xFB9A99, 0xB2DF8A);
    }

    @Test
    void agreeAcrossABatch() {
        LookSettings settings = paired();
        settings.categories = List.of("c", "a", "b");
        assertThat(looks(settings, "c").of("c"))
                .isEqualTo(looks(settings, "a", "b", "c").of("c"));
    }

    @Test
    void followTheUsersOrderAndColours() {
        LookSettings settings = paired();
        settings.first = List.of("c");
        settings.colours.put("a", Colour.ofRgb(0x123456));
        List<Look> looks = looks(settings, "a", "b", "c").inOrder();
        assertThat(looks).extracting(Look::category).containsExactly("c", "a", "b");
        assertThat(looks).extracting(look -> look.colour().rgb()).containsExactly(0xA6CEE3, 0x123456, 0xB2DF8A);
    }

    @ParameterizedTest
    @CsvSource({
        "PAIRED, false, 192",
        "PAIRED, true, 192",
        "COLOUR_BLIND, false, 64",
        "COLOUR_BLIND, true, 64",
        "GREY, true, 168"
    })
    void stayDistinctWhenTheColoursRunOut(Palette palette, boolean symbols, int count) {
        LookSettings settings = Palettes.settings(palette);
        settings.symbols = symbols;
        assertThat(numbered(settings, count).repeats()).isZero();
        assertThat(numbered(settings, 400).repeats()).isPositive();
    }

    /** About 2.3 units of CIELAB are just noticeable. */
    @Test
    void twentyFourColoursDifferAsMarkersAsDotsAndAsFills() {
        List<Look> looks = numbered(paired(), 24).inOrder();
        DataStyle large = DataStyle.of(10, 1, new InkSettings(1, true, null, null), new Paper(Colour.WHITE, 0.25, 5));
        DataStyle tiny = DataStyle.of(0.5, 1, new InkSettings(1, true, null, null), new Paper(Colour.WHITE, 0.25, 5));
        assertThat(nearestPair(looks, look -> large.marker(look).fill())).isGreaterThan(18);
        assertThat(nearestPair(looks, look -> tiny.marker(look).fill())).isGreaterThan(10);
        assertThat(nearestPair(looks, look -> large.shape(look).fill())).isGreaterThan(6);
    }

    private static double nearestPair(List<Look> looks, Function<Look, Colour> colour) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < looks.size(); i++) {
            for (int j = 0; j < i; j++) {
                double[] a = lab(colour.apply(looks.get(i)).rgb());
                double[] b = lab(colour.apply(looks.get(j)).rgb());
                nearest = Math.min(nearest, Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2])));
            }
        }
        return nearest;
    }

    private static double[] lab(int rgb) {
        double r = linear(rgb >> 16);
        double g = linear(rgb >> 8);
        double b = linear(rgb);
        double x = Math.cbrt((0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505);
        double y = Math.cbrt(0.2126 * r + 0.7152 * g + 0.0722 * b);
        double z = Math.cbrt((0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089);
        return new double[] {116 * y - 16, 500 * (x - y), 200 * (y - z)};
    }

    private static double linear(int channel) {
        double value = (channel & 255) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
