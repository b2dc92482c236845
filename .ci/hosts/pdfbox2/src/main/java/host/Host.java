package host;

import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.simplesets.Plot;
import org.simplesets.figure.Figure;
import org.simplesets.io.TableReader;
import org.simplesets.print.Pdf;
import org.simplesets.print.Png;
import org.simplesets.svg.Svg;

/** A host on PDFBox 2. It makes its own PDF, adds a figure, and prints the text of that and of the figure's own PDF. */
public class Host {
    public static void main(String[] arguments) throws Exception {
        Path out = Path.of(arguments[0]);
        Figure figure = Plot.of(TableReader.defaults().read(Path.of("chart.csv"))).figure();
        Png.write(figure, out.resolve("chart.png"));
        Svg.write(figure, out.resolve("chart.svg"));
        Pdf.write(figure, out.resolve("chart.pdf"));

        ByteArrayOutputStream report = new ByteArrayOutputStream();
        new PdfRendererBuilder().withHtmlContent("<p>Annual report</p>", null).toStream(report).run();
        try (PDDocument document = PDDocument.load(report.toByteArray())) {
            Pdf.place(figure, document, document.getPage(0), new PDRectangle(50, 300, 400, 400));
            document.save(out.resolve("report.pdf").toFile());
        }
        for (String name : new String[] {"chart", "report"}) {
            try (PDDocument document = PDDocument.load(out.resolve(name + ".pdf").toFile())) {
                Files.writeString(out.resolve(name + ".txt"), new PDFTextStripper().getText(document));
            }
        }
    }
}
