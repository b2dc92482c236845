package org.simplesets.print;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.util.Matrix;
import org.simplesets.render.Canvas;
import org.simplesets.render.Style;
import org.simplesets.render.Text;
import org.simplesets.render.Typeface;

/** Shows selectable text in a subset of the figure's font, which is embedded when it is first used. */
final class PdfText {
    private final PDDocument document;
    private final PDPageContentStream content;
    private final Map<Typeface, PDFont> fonts = new HashMap<>();

    PdfText(PDDocument document, PDPageContentStream content) {
        this.document = document;
        this.content = content;
    }

    /** Shows a text. The characters that no font has are painted on the canvas, as in the other formats. */
    void show(Text text, Canvas canvas) throws IOException {
        for (Text run : text.runs()) {
            if (run.hasGlyphs()) {
                showRun(run, font(run.typeface()));
            } else {
                canvas.path(run.outline(), Style.filled(text.colour()), null);
            }
        }
    }

    private void showRun(Text run, PDFont font) throws IOException {
        float x = (float) run.x();
        float y = (float) run.y();
        content.beginText();
        content.setFont(font, (float) run.size());
        content.setTextMatrix(run.upwards() ? new Matrix(0, -1, -1, 0, x, y) : new Matrix(1, 0, 0, -1, x, y));
        content.showText(run.string());
        content.endText();
    }

    private PDFont font(Typeface source) throws IOException {
        PDFont font = fonts.get(source);
        if (font == null) {
            font = PdfBox.load(document, source.bytes());
            fonts.put(source, font);
        }
        return font;
    }
}
