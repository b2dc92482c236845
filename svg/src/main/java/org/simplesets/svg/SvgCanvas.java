package org.simplesets.svg;

import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.SVGHints;
import org.jfree.svg.SVGUnits;
import org.jfree.svg.ViewBox;
import org.jspecify.annotations.Nullable;
import org.simplesets.figure.Figure;
import org.simplesets.figure.Length;
import org.simplesets.render.Canvas;
import org.simplesets.render.Colour;
import org.simplesets.render.Markers;
import org.simplesets.render.Path;
import org.simplesets.render.Picture;
import org.simplesets.render.Style;
import org.simplesets.render.Text;

/**
 * Paints a page as SVG. JFreeSVG writes the document, the groups and the paths without arcs. It has no arcs, and needs
 * system fonts for text, so shapes, markers and text go into its buffer between its own calls.
 */
final class SvgCanvas implements Canvas {
    private static final String END = "</svg>";
    private static final int REGULAR = 400;
    private static final int PIECE = 1 << 14;
    private static final FixedPoint FINE = new FixedPoint(5);

    private final Figure figure;

    private final Consumer<String> sink;
    private final StringBuilder out = new StringBuilder(2 * PIECE);
    private final SVGGraphics2D graphics;
    private final FixedPoint decimals;
    private final Map<String, Integer> clipsOfRole = new HashMap<>();

    /** Null until a clip needs it. */
    private @Nullable String idPrefix;

    private SvgCanvas(Figure figure, @Nullable String idPrefix, Consumer<String> sink) {
        this.figure = figure;
        this.idPrefix = idPrefix;
        this.sink = sink;
        decimals = new FixedPoint(figure.decimals());
        graphics = new SVGGraphics2D(
                figure.width() / Length.of(1, figure.unit()).points(),
                figure.height() / Length.of(1, figure.unit()).points(),
                SVGUnits.valueOf(figure.unit().name()),
                out);
    }

    /** Hands the document to a sink, in pieces. */
    static void write(Figure figure, Consumer<String> sink) {
        new SvgCanvas(figure, null, sink).document();
    }

    /** Only clips need ids. Those are made from the whole content, so different figures on one page never clash. */
    private static String idPrefix(Figure figure) {
        CRC32 high = new CRC32();
        CRC32C low = new CRC32C();
        Consumer<String> checksums = piece -> {
            byte[] bytes = piece.getBytes(StandardCharsets.UTF_8);
            high.update(bytes);
            low.update(bytes);
        };
        new SvgCanvas(figure, "", checksums).document();
        return "simplesets-" + HexFormat.of().toHexDigits(high.getValue() << 32 | low.getValue()) + "-";
    }

    private void document() {
        graphics.setGeomDoubleConverter(FINE::format);
        String empty =
                graphics.getSVGElement(null, true, new ViewBox(0, 0, figure.width(), figure.height()), null, null);
        graphics.setGeomDoubleConverter(decimals::format);
        out.append(empty, 0, empty.length() - END.length() - 1);
        out.append(" role='img' stroke-linecap='round' stroke-linejoin='round'");
        // Without these, Batik moves strokes onto whole pixels, and browsers do so with glyphs.
        out.append(" shape-rendering='geometricPrecision' text-rendering='geometricPrecision'>\n");
        Xml.append(out.append("<title>"), figure.name()).append("</title>\n");
        Xml.append(out.append("<desc>"), figure.description()).append("</desc>\n");
        figure.paint(this);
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
    public void group(String role, @Nullable Rectangle2D clip, Consumer<Canvas> content) {
        if (clip != null) {
            idPrefix = idPrefix == null ? idPrefix(figure) : idPrefix;
            int use = clipsOfRole.merge(role, 1, Integer::sum);
            String id = idPrefix + role + (use == 1 ? "" : "-" + use);
            out.append("<defs><clipPath id='").append(id).append("'><rect");
            box(clip);
            out.append("/></clipPath></defs>\n");
            graphics.setRenderingHint(SVGHints.KEY_BEGIN_GROUP, Map.of("clip-path", "url(#" + id + ")"));
        }
        graphics.setRenderingHint(SVGHints.KEY_BEGIN_GROUP, Map.of("class", "simplesets-" + role));
        endLine();
        content.accept(this);
        for (int open = clip != null ? 2 : 1; open > 0; open--) {
            graphics.setRenderingHint(SVGHints.KEY_END_GROUP, true);
        }
        endLine();
    }

    @Override
    public void path(Path path, Style style, @Nullable String category) {
        // JFreeSVG would write a fill and its stroke as two paths.
        boolean isPlain = category == null && (style.fill() == null) != (style.stroke() == null);
        if (isPlain && !path.hasArcs()) {
            Canvas.of(graphics).path(path, style, null);
        } else {
            out.append("<path");
            style(category, style);
            data(path, 0, 0);
        }
        endLine();
    }

    @Override
    public void markers(Markers markers) {
        out.append("<g");
        style(markers.category(), markers.style());
        out.append('>');
        endLine();
        Path symbol = markers.symbol();
        OptionalDouble radius = markers.circleRadius();
        markers.forEach((x, y) -> {
            if (radius.isPresent()) {
                out.append("<circle");
                number("cx", x);
                number("cy", y);
                number("r", radius.getAsDouble());
                out.append("/>");
            } else {
                out.append("<path");
                data(symbol, x, y);
            }
            endLine();
        });
        out.append("</g>");
        endLine();
    }

    @Override
    public void text(Text text) {
        out.append("<text");
        number("x", text.x());
        number("y", text.y());
        if (text.upwards()) {
            decimals.append(out.append(" transform='rotate(-90 "), text.x());
            decimals.append(out.append(' '), text.y()).append(")'");
        }
        if (text.anchor() != Text.Anchor.START) {
            out.append(text.anchor() == Text.Anchor.END ? " text-anchor='end'" : " text-anchor='middle'");
        }
        // The name goes inside a CSS string.
        String family = text.typeface().family().replace('"', ' ').replace('\\', ' ');
        Xml.append(out.append(" font-family='"), '"' + family + "\", Arial, Helvetica, sans-serif")
                .append('\'');
        if (text.typeface().weight() != REGULAR) {
            number("font-weight", text.typeface().weight());
        }
        if (text.typeface().isItalic()) {
            out.append(" font-style='italic'");
        }
        number("font-size", text.size());
        colour("fill", text.colour());
        Xml.append(out.append(" xml:space='preserve'>"), text.string()).append("</text>");
        endLine();
    }

    @Override
    public void picture(Picture picture) {
        out.append("<image");
        box(picture.box());
        out.append(" preserveAspectRatio='none' xlink:href='data:image/")
                .append(picture.isJpeg() ? "jpeg" : "png")
                .append(";base64,")
                .append(Base64.getEncoder().encodeToString(picture.file()))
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
        if (style.fill() != null && style.opacity() < 1) {
            FINE.append(out.append(" fill-opacity='"), style.opacity()).append('\'');
        }
        if (style.stroke() != null) {
            colour("stroke", style.stroke());
            number("stroke-width", style.width());
        }
    }

    private void colour(String name, @Nullable Colour colour) {
        out.append(' ')
                .append(name)
                .append("='")
                .append(colour == null ? "none" : colour)
                .append('\'');
    }

    private void box(Rectangle2D box) {
        number("x", box.getX());
        number("y", box.getY());
        number("width", box.getWidth());
        number("height", box.getHeight());
    }

    private void number(String name, double value) {
        decimals.append(out.append(' ').append(name).append("='"), value).append('\'');
    }
}
