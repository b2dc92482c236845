package org.simplesets.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simplesets.SimpleSets;
import org.simplesets.figure.Figure;
import org.simplesets.figure.Length;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Points;

class PdfTest {
    private final Figure figure = Figure.builder(SimpleSets.defaults()
                    .withRadius(1)
                    .draw(Points.builder()
                            .add(0, 0, "Łódź")
                            .add(4, 1, "Łódź")
                            .add(2, 5, "μετρό")
                            .build()))
            .width(Length.pt(200))
            .height(Length.pt(100))
            .background(Color.BLACK)
            .title("Towns")
            .build();

    @Test
    void aPlacedFigureHasSelectableTextAndKeepsToItsArea() throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(400, 400));
            document.addPage(page);
            try (PDPageContentStream own = new PDPageContentStream(document, page)) {
                // The caller leaves its state changed.
                own.transform(Matrix.getScaleInstance(3, 3));
            }
            Pdf.place(figure, document, page, new PDRectangle(100, 200, 100, 100));
            Pdf.place(figure, document, page, new PDRectangle(0, 0, 200, 100));
            document.save(saved);
        }
        try (PDDocument document = Loader.loadPDF(saved.toByteArray())) {
            assertThat(new PDFTextStripper().getText(document)).contains("Towns", "Łódź", "μετρό");
            BufferedImage image = new PDFRenderer(document).renderImage(0);
            assertThat(List.of(image.getRGB(101, 126), image.getRGB(198, 173), image.getRGB(1, 301)))
                    .containsOnly(0xFF000000);
            assertThat(List.of(image.getRGB(101, 123), image.getRGB(202, 173), image.getRGB(101, 177)))
                    .containsOnly(0xFFFFFFFF);
        }
    }

    @Test
    void aStreamIsLeftOpenAndHasTheBytesOfAFile(@TempDir Path folder) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("both"))) {
            Pdf.write(figure, out);
            Png.write(figure, out);
        }
        Pdf.write(figure, folder.resolve("a.pdf"));
        Png.write(figure, folder.resolve("a.png"));
        assertThat(Files.readAllBytes(folder.resolve("both")))
                .startsWith(Files.readAllBytes(folder.resolve("a.pdf")))
                .endsWith(Files.readAllBytes(folder.resolve("a.png")));
    }

    @Test
    void tooManyPixelsAreRefusedWithAResolution() {
        Notice notice = catchThrowableOfType(
                        RefusedException.class, () -> Png.write(figure, 1e5, OutputStream.nullOutputStream()))
                .notice();
        assertThat(notice.advised(Setting.DPI)).hasValue(8041);
    }

    @Test
    void anInterruptEndsWritingAndKeepsTheOldFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("old"), "old");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Pdf.write(figure, file)).isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> Png.write(figure, file)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old");
    }

    @Test
    void anInterruptLeavesTheCallersPageAsItWas() throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage();
            document.addPage(page);
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(() -> Pdf.place(figure, document, page, new PDRectangle(200, 100)))
                        .isInstanceOf(CancellationException.class);
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
            assertThat(page.hasContents()).isFalse();
        }
    }
}
