package org.simplesets.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.stream.StreamSource;
import net.sf.jasperreports.engine.JREmptyDataSource;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JasperCompileManager;
import net.sf.jasperreports.engine.JasperExportManager;
import net.sf.jasperreports.engine.JasperFillManager;
import net.sf.jasperreports.engine.JasperPrint;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.JasperReportsContext;
import net.sf.jasperreports.engine.util.JRLoader;
import net.sf.jasperreports.engine.util.JRSaver;
import net.sf.jasperreports.renderers.AbstractRenderer;
import net.sf.jasperreports.renderers.Graphics2DRenderable;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.fop.apps.Fop;
import org.apache.fop.apps.FopFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFPicture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simplesets.Coordinates;
import org.simplesets.Dataset;
import org.simplesets.Plot;
import org.simplesets.Series;
import org.simplesets.SimpleSets;
import org.simplesets.figure.Figure;
import org.simplesets.figure.FigureBuilder;
import org.simplesets.figure.Length;
import org.simplesets.figure.Palette;
import org.simplesets.io.DrawingJson;
import org.simplesets.io.TableReader;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Points;
import org.simplesets.print.Eps;
import org.simplesets.print.Pdf;
import org.simplesets.print.Png;
import org.simplesets.print.PrintOptions;
import org.simplesets.print.Tiff;
import org.simplesets.render.Colour;
import org.simplesets.render.Style;
import org.simplesets.render.Text;
import org.simplesets.svg.Svg;
import org.simplesets.view.Layer;

/** The Java in the README, docs/embedding.md and docs/print.md, word for word. */
class RecipesTest {
    private static final String TEMPLATE = """
            <jasperReport name="report" pageWidth="595" pageHeight="842" columnWidth="555">
              <parameter name="figure" class="net.sf.jasperreports.renderers.Renderable"/>
              <title height="300">
                <element kind="image" x="0" y="0" width="300" height="300" scaleImage="FillFrame">
                  <expression>$P{figure}</expression>
                </element>
              </title>
            </jasperReport>
            """;

    private final Figure figure = figure();

    @TempDir
    Path folder;

    private record Shop(double longitude, double latitude, String kind) {}

    private static Figure figure() {
        List<Shop> shops = List.of(
                new Shop(13.40, 52.52, "hotel"),
                new Shop(13.41, 52.521, "hotel"),
                new Shop(13.404, 52.526, "Łódź"),
                new Shop(13.412, 52.527, "Łódź"));
        Dataset data = Dataset.of(shops, Coordinates.lonLat(), Shop::longitude, Shop::latitude, Shop::kind);
        Plot plot = Plot.builder(data)
                .method(SimpleSets.builder().radius(80).time(5).build())
                .build();
        Figure figure = plot.figureBuilder().width(Length.mm(85)).title("Mitte").build();
        return figure;
    }

    @Test
    void fromCsvToPdf() throws IOException {
        Path csv = Path.of("../examples/earthquakes.csv");
        Path pdf = folder.resolve("places.pdf");
        Dataset data = TableReader.defaults().read(csv);
        Plot plot = Plot.of(data);
        Pdf.write(plot.figure(), pdf);
        assertThat(textOf(Files.readAllBytes(pdf))).contains("quarry blast");

        Path stored = folder.resolve("places.json");
        DrawingJson.write(plot.drawing(), stored);
        Figure grey =
                Figure.builder(DrawingJson.read(stored)).palette(Palette.GREY).build();
        assertThat(Svg.of(grey))
                .isEqualTo(Svg.of(plot.figureBuilder().palette(Palette.GREY).build()));
    }

    @Test
    void aLayerOfTheHost() throws IOException {
        Plot plot = Plot.builder(TableReader.defaults().read(Path.of("../examples/earthquakes.csv")))
                .build();
        Layer station = (view, canvas) -> {
            Vector2D at = view.toPage(-118.17, 34.15);
            if (view.frame().contains(at.getX(), at.getY())) {
                var cross = org.simplesets.render.Path.builder();
                cross.move(at.getX() - 4, at.getY());
                cross.line(at.getX() + 4, at.getY());
                cross.move(at.getX(), at.getY() - 4);
                cross.line(at.getX(), at.getY() + 4);
                canvas.path(cross.build(), Style.stroked(Colour.ofRgb(0xFF00FF), 2), null);
                canvas.text(view.text("Pasadena", at.getX() + 6, at.getY(), Text.Anchor.START));
                view.take(new Rectangle2D.Double(at.getX() - 4, at.getY() - 8, 50, 12));
            }
        };
        Figure marked = plot.figureBuilder().layerAbove(station).build();

        // Once in the main view, and once in the inset of California; and so in each panel.
        assertThat(Svg.of(marked).split(">Pasadena<", -1)).hasSize(3);
        assertThat(Svg.of(Figure.panels(List.of(marked, marked)).build()).split(">Pasadena<", -1))
                .hasSize(5);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Pdf.write(marked, out);
        assertThat(textOf(out.toByteArray())).contains("Pasadena");
        out.reset();
        Eps.write(marked, out);
        assertThat(out.toString(StandardCharsets.US_ASCII)).contains("1 0 1 ");
        for (boolean isTiff : List.of(true, false)) {
            out.reset();
            if (isTiff) {
                Tiff.write(marked, out);
            } else {
                Png.write(marked, 150, out);
            }
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
            int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            assertThat(IntStream.of(pixels).filter(pixel -> pixel == 0xFFFF00FF).count())
                    .isPositive();
        }
    }

    @Test
    void fromADatabase() throws Exception {
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                Statement statement = database.createStatement()) {
            statement.execute("create table shops as select 13.4 lon, 52.5 lat, 'hotel' kind");
            try (ResultSet rows = statement.executeQuery("select lon, lat, kind from shops")) {
                Dataset data = TableReader.defaults()
                        .withLonLat("lon", "lat")
                        .withCategory("kind")
                        .read(rows);
                assertThat(data.rows().categories()).containsExactly("hotel");
            }
        }
    }

    @Test
    void withARadiusThatWorks() {
        Dataset data = Dataset.of(Points.builder().add(1e9, 0, "a").build(), Coordinates.plain());
        SimpleSets method = SimpleSets.defaults().withRadius(1e-9);
        Plot plot;
        try {
            plot = Plot.builder(data).method(method).build();
        } catch (RefusedException refusal) {
            double radius = refusal.notice().advised(Setting.RADIUS).orElseThrow(() -> refusal);
            plot = Plot.builder(data).method(method.withRadius(radius)).build();
        }
        assertThat(plot.drawing().radius()).isEqualTo(0.01);
    }

    @Test
    void inAnHtmlReport() {
        String html = "<!DOCTYPE html><meta charset='utf-8'><title>Report</title>"
                + "<style>figure svg { max-width: 100%; height: auto }</style>"
                + "<figure>" + Svg.of(figure) + "<figcaption>Hotels and subways</figcaption></figure>";
        assertThat(html)
                .contains("<figure><svg ", " viewBox='", ">hotel</text>")
                .doesNotContain("<?xml");
    }

    @Test
    void onAPdfBoxPage() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(PDRectangle.A4);
            document.addPage(page);
            Pdf.place(
                    figure, document, page, new PDRectangle(72, 400, (float) figure.width(), (float) figure.height()));
            document.save(out);
        }
        assertShowsTheFigureAsVectors(out.toByteArray());
        assertThat(textOf(out.toByteArray())).contains("Łódź");
    }

    @Test
    void inApacheFop() throws Exception {
        FigureBuilder builder = Figure.builder(SimpleSets.defaults()
                .withRadius(1)
                .draw(Points.builder().add(0, 0, "hotel").add(3, 0, "Łódź").build()));
        assertThat(textOf(throughFop(Svg.of(builder.build())))).contains("#ód#");

        String svg = Svg.of(builder.textAsOutlines(true).build());
        assertThat(textOf(throughFop(svg))).isBlank();
        assertShowsTheFigureAsVectors(throughFop(svg));
    }

    private static byte[] throughFop(String svg) throws Exception {
        String block = "<fo:block><fo:instream-foreign-object>" + svg + "</fo:instream-foreign-object></fo:block>";
        String document = "<fo:root xmlns:fo='http://www.w3.org/1999/XSL/Format'><fo:layout-master-set>"
                + "<fo:simple-page-master master-name='a'><fo:region-body/></fo:simple-page-master>"
                + "</fo:layout-master-set><fo:page-sequence master-reference='a'>"
                + "<fo:flow flow-name='xsl-region-body'>" + block + "</fo:flow></fo:page-sequence></fo:root>";
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Fop fop = FopFactory.newInstance(Path.of(".").toUri()).newFop("application/pdf", out);
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new StreamSource(new StringReader(document)), new SAXResult(fop.getDefaultHandler()));
        return out.toByteArray();
    }

    @Test
    void inAWordDocument() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        Png.write(figure, 600, png);
        try (XWPFDocument document = new XWPFDocument()) {
            XWPFPicture picture = document.createParagraph()
                    .createRun()
                    .addPicture(
                            new ByteArrayInputStream(png.toByteArray()),
                            PictureType.PNG,
                            "figure.png",
                            Units.toEMU(figure.width()),
                            Units.toEMU(figure.height()));
            picture.getCTPicture().getNvPicPr().getCNvPr().setDescr(figure.description());
            document.write(out);
        }
        try (XWPFDocument saved = new XWPFDocument(new ByteArrayInputStream(out.toByteArray()))) {
            XWPFPicture shown = saved.getParagraphs()
                    .get(0)
                    .getRuns()
                    .get(0)
                    .getEmbeddedPictures()
                    .get(0);
            assertThat(shown.getWidth()).isCloseTo(Length.mm(85).points(), within(0.01));
            assertThat(shown.getDescription()).contains("Łódź");
            assertThat(shown.getPictureData().getData()).isEqualTo(png.toByteArray());
        }
    }

    private static String textOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document);
        }
    }

    @SuppressWarnings("serial")
    static final class FigureRenderer extends AbstractRenderer implements Graphics2DRenderable {
        private final Figure figure;

        FigureRenderer(Figure figure) {
            this.figure = figure;
        }

        @Override
        public void render(JasperReportsContext context, Graphics2D graphics, Rectangle2D area) {
            figure.paint(graphics, area);
        }
    }

    @Test
    void inAJasperReport() throws JRException, IOException {
        InputStream template = new ByteArrayInputStream(TEMPLATE.getBytes(StandardCharsets.UTF_8));
        JasperReport report = JasperCompileManager.compileReport(template);
        Map<String, Object> parameters = new HashMap<>(Map.of("figure", new FigureRenderer(figure)));
        JasperPrint print = JasperFillManager.fillReport(report, parameters, new JREmptyDataSource());
        byte[] pdf = JasperExportManager.exportReportToPdf(print);
        assertShowsTheFigureAsVectors(pdf);

        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        JRSaver.saveObject(print, stored);
        JasperPrint loaded = (JasperPrint) JRLoader.loadObject(new ByteArrayInputStream(stored.toByteArray()));
        assertShowsTheFigureAsVectors(JasperExportManager.exportReportToPdf(loaded));
    }

    private static void assertShowsTheFigureAsVectors(byte[] pdf) throws IOException {
        assertThat(new String(pdf, StandardCharsets.ISO_8859_1)).doesNotContainPattern("/Subtype ?/Image");
        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage page = new PDFRenderer(document).renderImage(0);
            int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
            for (int fill : List.of(0xFFE4F0F7, 0xFFFEE1E0)) {
                assertThat(IntStream.of(pixels).filter(pixel -> pixel == fill).count())
                        .isGreaterThan(1000);
            }
        }
    }

    @Test
    void panelsForAPress() throws IOException {
        Path csv = Files.writeString(
                folder.resolve("shops.csv"),
                "x,y,category,year\n0,0,a,2019\n3,1,a,2019\n9,4,b,2019\n1,1,a,2024\n7,5,b,2024");
        Path pdf = folder.resolve("shops.pdf");
        Map<String, Dataset> groups = TableReader.defaults().readGroups(csv, "year");
        Series series = Series.of(groups.values());
        List<Figure> figures = new ArrayList<>();
        groups.forEach((year, data) -> figures.add(Plot.builder(data)
                .series(series)
                .build()
                .figureBuilder()
                .title(year)
                .build()));
        Figure page = Figure.panels(figures)
                .width(Length.mm(170))
                .minLineWidth(Length.pt(0.5))
                .build();
        Pdf.write(page, PrintOptions.defaults().withCmyk(true).withPdfA(true), pdf);
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(new PDFTextStripper().getText(document)).contains("(a) 2019", "(b) 2024");
            assertThat(document.getDocumentCatalog().getOutputIntents()).hasSize(1);
        }
    }

    @Test
    void theManualShowsThisCode() throws IOException {
        String source = Files.readString(Path.of("src/test/java/org/simplesets/recipes/RecipesTest.java"))
                .replaceAll("\\s", "");
        String manual = Files.readString(Path.of("../docs/embedding.md"))
                + Files.readString(Path.of("../README.md"))
                + Files.readString(Path.of("../docs/print.md"));
        List<String> blocks = java.util.regex.Pattern.compile("(?s)```(?:java\n|xml\n(?=<jasper))(.*?)```")
                .matcher(manual)
                .results()
                .map(block -> block.group(1).replaceAll("\\s", ""))
                .toList();
        assertThat(blocks).hasSize(17).allMatch(source::contains);
    }
}
