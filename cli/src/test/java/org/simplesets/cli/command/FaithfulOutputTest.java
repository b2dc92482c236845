package org.simplesets.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.SimpleSets;
import org.simplesets.figure.Figure;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.PictureMark;
import org.simplesets.internal.figure.text.TrueType;
import org.simplesets.pattern.Points;
import org.simplesets.print.Png;

/** What the user supplies comes out as it went in, or a message says why not. */
class FaithfulOutputTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"grey-alpha.png, 'x,y'", "grey-alpha.png, 'lon,lat'", "cmyk.jpg, 'x,y'", "cmyk.jpg, 'lon,lat'"})
    void anUnderlayKeepsItsGrey(String image, String header) throws IOException {
        Run run = Run.drawing(
                header + "\n1,1\n9,9\n",
                List.of("--format=png", "--dpi=20", "--radius=0.1", "--underlay-extent=-20,-20,30,30"),
                "--underlay=src/test/resources/" + image);
        BufferedImage figure =
                ImageIO.read(new ByteArrayInputStream(run.succeeded().bytes()));
        assertThat(figure.getRGB(figure.getWidth() / 2, figure.getHeight() / 2) & 0xFFFFFF)
                .isEqualTo(0x646464);
    }

    @Test
    void aLargeTransparentImageFitsInAnAttributeOfXml() throws IOException {
        int[] noise = new Random(1).ints(1500 * 1300).toArray();
        byte[] file = new PictureMark(1500, noise, new PageBox(0, 0, 1, 1)).file();
        assertThat(file.length * 4 / 3).isLessThan(10_000_000);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
        assertThat(image.getColorModel().hasAlpha()).isTrue();
        assertThat(image.getWidth()).isGreaterThan(1200);
    }

    @Test
    void aBoldItalicFontIsSoInSvg() throws IOException {
        byte[] font = TrueType.builtIn().bytes();
        int head = ByteBuffer.wrap(font).getInt(new String(font, StandardCharsets.ISO_8859_1).indexOf("head") + 8);
        font[head + 45] = 3;
        Path file = Files.write(folder.resolve("bold.ttf"), font);
        assertThat(Run.drawing("a 1 2", "--format=svg", "--font", file).out())
                .contains("font-weight='700' font-style='italic'");
        assertThat(Run.drawing("a 1 2", "--format=svg").succeeded().out()).doesNotContain("font-weight", "font-style");
    }

    @Test
    void theOrderTakesNamesWithCommasAndPointsOutUnknownOnes() {
        Run run = Run.drawing("a 0 0\n\"z, pub\" 5 5\nm 9 0", "--format=svg", "--category-order=z, pub,m,typo");
        assertThat(run.out()).containsSubsequence(">z, pub</text>", ">m</text>", ">a</text>");
        assertThat(run.err()).containsOnlyOnce("the order names").contains("'typo'");
    }

    @Test
    void aNameThatIsTooLongFailsBeforeAnyOutputIsReplaced() throws IOException {
        Path first = Files.writeString(folder.resolve("first.json"), "old");
        Run.reading("a 1 2", "-o", first, "-o", folder.resolve("n".repeat(300) + ".json"))
                .refused("too long");
        assertThat(first).hasContent("old");
    }

    @Test
    void aFailedPngNamesItsCause() {
        Figure figure = Figure.of(
                SimpleSets.defaults().draw(Points.builder().add(0, 0, "a").build()));
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThatThrownBy(() -> Png.write(figure, 20, full)).hasMessage("No space left on device");
    }
}
