package org.simplesets.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.PNGTranscoder;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.SimpleSets;
import org.simplesets.drawing.Drawing;
import org.simplesets.figure.Axis;
import org.simplesets.figure.Figure;
import org.simplesets.figure.FigureBuilder;
import org.simplesets.figure.Length;
import org.simplesets.figure.Palette;
import org.simplesets.figure.Underlay;
import org.simplesets.internal.figure.text.TrueType;
import org.simplesets.pattern.Points;
import org.simplesets.print.Pdf;
import org.simplesets.print.Png;
import org.simplesets.svg.Svg;
import org.simplesets.testdata.Family;
import org.simplesets.testdata.Sample;

class PictureFormatsTest {
    private static final List<String> NAMES = List.of("Ελλάδα", "Москва", "office <b> & 東", "Fjord");
    /** A page of whole points has whole pixels at this resolution, so the three rasters line up. */
    private static final int DPI = 216;

    private final Drawing drawing = drawing();

    private static Drawing drawing() {
        Sample sample = Family.ROUNDED.generate(70, 3);
        List<String> categories =
                Stream.of(sample.categories()).distinct().sorted().toList();
        String[] names = Stream.of(sample.categories())
                .map(name -> NAMES.get(categories.indexOf(name)))
                .toArray(String[]::new);
        return SimpleSets.builder().radius(1).time(4).build().draw(Points.of(sample.xs(), sample.ys(), names));
    }

    private FigureBuilder styled(String style) {
        FigureBuilder builder = Figure.builder(drawing)
                .width(Length.pt(240))
                .height(Length.pt(280))
                .title("A figure");
        BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 200 * 200; i++) {
            image.setRGB(i % 200, i / 200, new Color(55 + i % 200, 55 + i / 200, 200).getRGB());
        }
        Bounds2D box = drawing.points().bounds();
        return switch (style) {
            case "grey" -> builder.palette(Palette.GREY).labels(true).axes(Axis.named("x"), Axis.named("The y axis"));
            case "map" ->
                builder.opacity(0.5)
                        .extent(box)
                        .underlay(Underlay.image(image, box))
                        .scaleBar(100);
            default -> builder;
        };
    }

    private static byte[] pdf(Figure figure) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Pdf.write(figure, out);
        return out.toByteArray();
    }

    private static byte[] png(Figure figure, double dpi) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Png.write(figure, dpi, out);
        return out.toByteArray();
    }

    private static BufferedImage image(byte[] file) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(file));
    }

    private static BufferedImage batik(Figure figure) throws IOException, TranscoderException {
        PNGTranscoder batik = new PNGTranscoder();
        batik.addTranscodingHint(PNGTranscoder.KEY_WIDTH, (float) figure.width() * DPI / 72);
        batik.addTranscodingHint(PNGTranscoder.KEY_HEIGHT, (float) figure.height() * DPI / 72);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TranscoderInput svg = new TranscoderInput(new StringReader(Svg.of(figure)));
        svg.setURI("file:figure.svg");
        batik.transcode(svg, new TranscoderOutput(out));
        return image(out.toByteArray());
    }

    /** The largest difference in any channel, from 0 to 255, between the means of blocks of 4 by 4 pixels. */
    private static double difference(BufferedImage a, BufferedImage b) {
        assertThat(List.of(b.getWidth(), b.getHeight())).containsExactly(a.getWidth(), a.getHeight());
        int columns = a.getWidth() / 4;
        int[] sums = new int[3 * columns * (a.getHeight() / 4)];
        for (int y = 0; y < a.getHeight(); y++) {
            for (int x = 0; x < a.getWidth(); x++) {
                int first = a.getRGB(x, y);
                int second = b.getRGB(x, y);
                for (int channel = 0; channel < 3; channel++) {
                    int shift = 8 * channel;
                    sums[3 * (y / 4 * columns + x / 4) + channel] += (first >> shift & 255) - (second >> shift & 255);
                }
            }
        }
        return IntStream.of(sums).map(Math::abs).max().orElseThrow() / 16.0;
    }

    /** Batik would take real text from the machine's fonts, so it gets outlines. */
    @ParameterizedTest
    @ValueSource(strings = {"plain", "grey", "map"})
    void theSvgAndThePdfLookLikeThePng(String style) throws Exception {
        Figure figure = styled(style).build();
        BufferedImage png = image(png(figure, DPI));
        assertThat(difference(png, batik(styled(style).textAsOutlines(true).build())))
                .as("SVG")
                .isLessThan(16);
        try (PDDocument document = Loader.loadPDF(pdf(figure))) {
            PDFRenderer renderer = new PDFRenderer(document);
            // By default it would move strokes onto whole pixels.
            renderer.setRenderingHints(new RenderingHints(Map.of(
                    RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                    RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE)));
            assertThat(difference(png, renderer.renderImageWithDPI(0, DPI)))
                    .as("PDF")
                    .isLessThan(16);
        }
    }

    @Test
    void theComparisonNoticesASmallChange() throws IOException {
        BufferedImage png = image(png(styled("plain").build(), DPI));
        assertThat(difference(png, image(png(styled("plain").title("A figure.").build(), DPI))))
                .isGreaterThan(64);
    }

    @Test
    void thePdfHasItsSizeAnEmbeddedFontAndSelectableText() throws IOException {
        try (PDDocument document = Loader.loadPDF(
                pdf(Figure.builder(drawing).width(Length.mm(85)).title("T").build()))) {
            PDPage page = document.getPage(0);
            assertThat((double) page.getMediaBox().getWidth()).isCloseTo(85 * 72 / 25.4, within(0.001));
            assertThat(page.getResources().getFontNames()).hasSize(1);
            for (COSName name : page.getResources().getFontNames()) {
                assertThat(page.getResources().getFont(name).isEmbedded()).isTrue();
            }
            assertThat(new PDFTextStripper().getText(document)).contains("Ελλάδα", "Москва", "office <b> &");
            assertThat(document.getDocumentInformation().getTitle()).isEqualTo("T");
            assertThat(document.getVersion()).isEqualTo(1.4f);
        }
    }

    @Test
    void theBuiltInFontStandsInForWhatAGivenOneLacks() throws IOException {
        TTFSubsetter subsetter = new TTFSubsetter(new TTFParser()
                .parse(new RandomAccessReadBuffer(TrueType.builtIn().bytes())));
        "Fjord".chars().forEach(subsetter::add);
        ByteArrayOutputStream font = new ByteArrayOutputStream();
        subsetter.writeToStream(font);
        Figure figure = styled("plain").font(font.toByteArray()).build();
        assertThat(figure.warnings()).hasSize(2).last().asString().contains("'A' (U+0041)", "stands in");
        assertThat(png(figure, 72)).isEqualTo(png(styled("plain").build(), 72));
        try (PDDocument document = Loader.loadPDF(pdf(figure))) {
            assertThat(document.getPage(0).getResources().getFontNames()).hasSize(2);
            assertThat(new PDFTextStripper().getText(document)).contains("A figure", "Fjord", "Москва");
        }
    }

    @Test
    void thePngHasItsSizeAndResolution() throws IOException {
        byte[] file = png(
                Figure.builder(drawing)
                        .width(Length.parse("2in"))
                        .noBackground()
                        .build(),
                254);
        assertThat(image(file).getWidth()).isEqualTo(508);
        assertThat(image(file).getRGB(0, 0)).isZero();
        // 10,000 pixels a metre, twice.
        assertThat(file).containsSequence('p', 'H', 'Y', 's', 0, 0, 0x27, 0x10, 0, 0, 0x27, 0x10, 1);
    }

    @Test
    void aVastPngIsRefusedWithAResolutionThatWorks() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> png(styled("plain").build(), 1e5))
                .withMessageContaining("use [dpi 4387] or less");
    }

    @Test
    void aMachineWithoutFontsInTurkeyWritesTheSameBytes(@TempDir Path folder) throws Exception {
        Path fonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Duser.timezone=Pacific/Chatham",
                "-Dfile.encoding=ISO-8859-9",
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                PictureFormatsTest.class.getName(),
                folder.resolve("there").toString());
        java.environment().put("FONTCONFIG_FILE", fonts.toString());
        Process process = java.redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEmpty();
        assertThat(process.waitFor()).isZero();
        main(folder.resolve("here").toString());
        for (String format : List.of(".svg", ".pdf", ".png")) {
            assertThat(folder.resolve("there" + format)).hasSameBinaryContentAs(folder.resolve("here" + format));
        }
    }

    /** Writes one figure in three formats, to files whose names start with the argument. */
    public static void main(String... arguments) throws IOException {
        Figure figure = new PictureFormatsTest()
                .styled("map")
                .width(Length.parse("3.5IN"))
                .labels(true)
                .title("İstanbul, ıi")
                .build();
        Files.writeString(Path.of(arguments[0] + ".svg"), Svg.of(figure));
        Files.write(Path.of(arguments[0] + ".pdf"), pdf(figure));
        Files.write(Path.of(arguments[0] + ".png"), png(figure, 100));
    }
}
