package org.simplesets.svg;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.SVGHints;
import org.jfree.svg.SVGUnits;
import org.jfree.svg.ViewBox;
import org.jspecify.annotations.Nullable;
import org.simplesets.page.Box;
import org.simplesets.page.Canvas;
import org.simplesets.page.Java2d;
import org.simplesets.page.Mark;
import org.simplesets.page.Markers;
import org.simplesets.page.Page;
import org.simplesets.page.Path;
import org.simplesets.page.Picture;
import org.simplesets.page.Style;
import org.simplesets.page.Symbol;

/**
 * Paints a page as SVG. JFreeSVG writes the document, the groups and the paths without arcs. It has no arcs, and needs
 * system fonts for text, so shapes, markers and text go into its buffer between its own calls.
 */
final class SvgCanvas implements Canvas {
    private static final String END = "</svg>";
    private static final int PIECE = 1 << 14;
    private static final FixedPoint FINE = new FixedPoint(5);

    private final Page page;
    private final String idPrefix;
    private final Consumer<String> sink;
    private final StringBuilder out = new StringBuilder(2 * PIECE);
    private final SVGGraphics2D graphics;
    private final FixedPoint decimals;

    private SvgCanvas(Page page, String idPrefix, Consumer<String> sink) {
        this.page = page;
        this.idPrefix = idPrefix;
        this.sink = sink;
        decimals = new FixedPoint(page.decimals());
        graphics = new SVGGraphics2D(
                page.width() / page.pointsPerUnit(),
                page.height() / page.pointsPerUnit(),
                SVGUnits.valueOf(page.unit().toUpperCase(Locale.ROOT)),
                out);
    }

    /** Hands the document to a sink, in pieces. */
    static void write(Page page, Consumer<String> sink) {
        boolean clips = false;
        for (Mark mark : page.marks()) {
            clips |= mark instanceof Mark.Group group && group.clip() != null;
        }
        new SvgCanvas(page, clips ? idPrefix(page) : "", sink).document();
    }

    /** Only clips need ids. Those are made from the whole content, so different figures on one page never clash. */
    private static String idPrefix(Page page) {
        CRC32 high = new CRC32();
        CRC32C low = new CRC32C();
        Consumer<String> checksums = piece -> {
            byte[] bytes = piece.getBytes(StandardCharsets.UTF_8);
            high.update(bytes);
            low.update(bytes);
        };
        new SvgCanvas(page, "", checksums).document();
        return "simplesets-" + HexFormat.of().toHexDigits(high.getValue() << 32 | low.getValue()) + "-";
    }

    private void document() {
        graphics.setGeomDoubleConverter(FINE::format);
        String empty = graphics.getSVGElement(null, true, new ViewBox(0, 0, page.width(), page.height()), null, null);
        graphics.setGeomDoubleConverter(decimals::format);
        out.append(empty, 0, empty.length() - END.length() - 1);
        out.append(" role='img' stroke-linecap='round' stroke-linejoin='round'");
        // Without these, Batik moves strokes onto whole pixels, and browsers do so with glyphs.
        out.append(" shape-rendering='geometricPrecision' text-rendering='geometricPrecision'>\n");
        Xml.append(out.append("<title>"), page.title()).append("</title>\n");
        Xml.append(out.append("<desc>"), page.description()).append("</desc>\n");
        page.paintOn(this);
        sink.accept(out.append(END).append('\n').toString());
    }

    private void endLine() {
        out.append('\n');
        if (out.length() >= PIECE) {
            sink.accept(out.toString());
            out.setLength(0);
        }
    }

    @Override
    public void group(Mark.Group group) {
        Box clip = group.clip();
        if (clip != null) {
            String id = idPrefix + group.role();
            out.append("<defs><clipPath id='").append(id).append("'><rect");
            box(clip);
            out.append("/></clipPath></defs>\n");
            graphics.setRenderingHint(SVGHints.KEY_BEGIN_GROUP, Map.of("clip-path", "url(#" + id + ")"));
        }
        graphics.setRenderingHint(SVGHints.KEY_BEGIN_GROUP, Map.of("class", "simplesets-" + group.role()));
        endLine();
        group.paintChildrenOn(this);
        for (int open = clip != null ? 2 : 1; open > 0; open--) {
            graphics.setRenderingHint(SVGHints.KEY_END_GROUP, true);
        }
        endLine();
    }

    @Override
    public void outline(Mark.Outline outline) {
        Style style = outline.style();
        // JFreeSVG would write a fill and its stroke as two paths.
        boolean isPlain = outline.category() == null && style.fills() != style.strokes();
        if (isPlain && !outline.path().hasArcs()) {
            new Java2d(graphics, page.typeface()).outline(outline);
        } else {
            out.append("<path");
            style(outline.category(), style);
            data(outline.path(), 0, 0);
        }
        endLine();
    }

    @Override
    public void markers(Markers markers) {
        out.append("<g");
        style(markers.category(), markers.style());
        out.append('>');
        endLine();
        Path symbol = markers.path();
        for (int i = 0; i < markers.size(); i++) {
            if (markers.symbol() == Symbol.CIRCLE) {
                out.append("<circle");
                number("cx", markers.x(i));
                number("cy", markers.y(i));
                number("r", markers.radius());
                out.append("/>");
            } else {
                out.append("<path");
                data(symbol, markers.x(i), markers.y(i));
            }
            endLine();
        }
        out.append("</g>");
        endLine();
    }

    @Override
    public void text(Mark.Text text) {
        out.append("<text");
        number("x", text.x());
        number("y", text.y());
        if (text.upwards()) {
            decimals.append(out.append(" transform='rotate(-90 "), text.x());
            decimals.append(out.append(' '), text.y()).append(")'");
        }
        if (text.anchor() != Mark.Anchor.START) {
            out.append(text.anchor() == Mark.Anchor.END ? " text-anchor='end'" : " text-anchor='middle'");
        }
        // The name goes inside a CSS string.
        String family = page.typeface().family().replace('"', ' ').replace('\\', ' ');
        Xml.append(out.append(" font-family='"), '"' + family + "\", Arial, Helvetica, sans-serif")
                .append('\'');
        number("font-size", text.size());
        colour("fill", text.colour());
        Xml.append(out.append(" xml:space='preserve'>"), text.string()).append("</text>");
        endLine();
    }

    @Override
    public void picture(Picture picture) {
        Picture.File file = picture.encode();
        out.append("<image");
        box(picture.box());
        out.append(" preserveAspectRatio='none' xlink:href='data:image/")
                .append(file.format())
                .append(";base64,")
                .append(Base64.getEncoder().encodeToString(file.bytes()))
                .append("'/>");
        endLine();
    }

    private void data(Path path, double dx, double dy) {
        path.trace(new PathData(out.append(" d='"), decimals), dx, dy);
        out.append("'/>");
    }

    private void style(@Nullable String category, Style style) {
        if (category != null) {
            Xml.append(out.append(" data-category='"), category).append('\'');
        }
        colour("fill", style.fill());
        if (style.fills() && style.opacity() < 1) {
            FINE.append(out.append(" fill-opacity='"), style.opacity()).append('\'');
        }
        if (style.strokes()) {
            colour("stroke", style.stroke());
            number("stroke-width", style.width());
        }
    }

    private void colour(String name, int colour) {
        out.append(' ').append(name).append("='");
        if (colour == Style.NONE) {
            out.append("none'");
        } else {
            out.append('#').append(HexFormat.of().toHexDigits(colour, 6)).append('\'');
        }
    }

    private void box(Box box) {
        number("x", box.left());
        number("y", box.top());
        number("width", box.width());
        number("height", box.height());
    }

    private void number(String name, double value) {
        decimals.append(out.append(' ').append(name).append("='"), value).append('\'');
    }
}
