package org.simplesets.internal.figure.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.simplesets.internal.names.Characters;
import org.simplesets.render.Colour;
import org.simplesets.render.Text;

class TrueTypeTest {
    private static final Logger FONTBOX_LOG = Logger.getLogger("org.apache.fontbox");

    private final TrueType builtIn = TrueType.builtIn();

    @Test
    void theTableOfAdvancesIsTheFonts() {
        TrueType parsed = TrueType.of(builtIn.bytes());
        assertThat(parsed.family()).isEqualTo(builtIn.family());
        for (int character = 0; character < 0x2300; character++) {
            assertThat(builtIn.advance(character)).isEqualTo(parsed.advance(character));
            assertThat(builtIn.has(character)).isEqualTo(parsed.has(character));
        }
    }

    @Test
    void spellsOutWhatNoFormatCanHold() {
        assertThat(Characters.printable("a\0b\033c\td\ne\uD800f\uFFFF <&> 😀"))
                .isEqualTo("a\\u0000b\\u001Bc d e\\uD800f\\uFFFF <&> 😀");
    }

    @Test
    void joinersAndSoftHyphensTakeNoRoomAndLeaveNoInk() {
        String invisible = "\u00AD\u200D\uFE0F";
        assertThat(builtIn.width(invisible, 8)).isZero();
        assertThat(new TextMark(invisible, 0, 0, 8, Text.Anchor.START, false, Colour.BLACK, builtIn)
                        .outline()
                        .isEmpty())
                .isTrue();
    }

    @Test
    void composesAccents() {
        assertThat(Characters.printable("e\u0301")).isEqualTo("é");
    }

    @Test
    void setsHebrewFromRightToLeft() {
        assertThat(Characters.leftToRight("a \u05D0\u05D1 b")).containsExactly('a', ' ', 0x5D1, 0x5D0, ' ', 'b');
    }

    @Test
    void aDamagedFontIsRefusedOrStillWorks() {
        FONTBOX_LOG.setLevel(Level.OFF);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 60; round++) {
            byte[] file = builtIn.bytes();
            for (int i = 0; i < 4; i++) {
                file[random.nextInt(600)] = (byte) random.nextInt(256);
            }
            try {
                TrueType typeface =
                        TrueType.of(round % 5 == 0 ? Arrays.copyOf(file, random.nextInt(file.length)) : file);
                new TextMark("Hotel é", 0, 0, 8, Text.Anchor.MIDDLE, false, Colour.BLACK, typeface).outline();
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageStartingWith("the font is ");
                refused++;
            }
        }
        assertThat(refused).isBetween(10, 59);
    }
}
