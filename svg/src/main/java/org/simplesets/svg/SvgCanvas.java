package org.simplesets.svg;

import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.SVGHints;
import org.jfree.svg.ViewBox;
import org.jspecify.annotations.Nullable;
import org.simplesets.figure.Figure;
import org.simplesets.render.Canvas;
import org.simplesets.render.Colour;
import org.simplesets.render.Markers;
import org.simplesets.render.Path;
import org.simplesets.render.Picture;
import org.simplesets.render.Style;
import org.simplesets.render.Text;
import org.simplesets.render.Typeface;

/**
 * Paints a page as SVG. JFreeSVG writes the document, the groups and the paths without arcs. It has no arcs, and needs
 * system fonts for text, so shapes, markers and text go into its buffer between its own calls.
 */
final class SvgCanvas implements Canvas {
    private static final String END = "</svg>";
    private static final int REGULAR = 400;
    private static final int PIECE = 1 << 14;
    private static final FixedPoint FINE = new FixedPoint(5);

    /** In base 64, this stays below the ten megabytes of text that XML parsers take. */
    private static final int LARGEST_EMBEDDED = 7_000_000;

    private final Figure figure;
    private final Set<Typeface> embedded = new HashSet<>();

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
        graphics = new SVGGraphics2D(figure.width(), figure.height(), null, out);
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
                graphics.getSVGElement(null, false, new ViewBox(0, 0, figure.width(), figure.height()), null, null);
        int viewBox = empty.indexOf("viewBox=");
        graphics.setGeomDoubleConverter(decimals::format);
        out.append(empty, 0, viewBox)
                .append(SizeAttributes.of(figure.width(), figure.height(), figure.unit(), figure.hasStatedHeight()));
        out.append(' ').append(empty, viewBox, empty.length() - END.length() - 1);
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
        // It also holds a width as a float, which may fall short of a printer's limit.
        if (isPlain && !path.hasArcs() && (float) style.width() >= style.width()) {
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

    /**
     * Many viewers load no font from an SVG, so a given font shows as outlines, with unpainted text over them to search
     * and select. What outlines cannot show is left to the viewer.
     */
    @Override
    public void text(Text text) {
        if (text.typeface().isBuiltIn()) {
            text(text, true);
        } else if (text.needsShaping()) {
            embed(text.typeface());
            text(text, true);
        } else {
            for (Text run : text.runs()) {
                if (run.hasGlyphs()) {
                    path(run.outline(), Style.filled(text.colour()), null);
                } else {
                    text(run, true);
                }
            }
            text(text, false);
        }
    }

    /** The whole font, since joining letters takes glyphs that no character stands for. */
    @Override
    public void halo(Text text, Style style) {
        if (text.typeface().isBuiltIn()) {
            out.append("<g aria-hidden='true'");
            style(null, style);
            out.append('>');
            text(text, false);
            out.append("</g>");
            endLine();
        } else {
            Canvas.super.halo(text, style);
        }
    }

    private void embed(Typeface typeface) {
        byte[] file = embedded.add(typeface) ? typeface.bytes() : new byte[0];
        if (file.length > 0 && file.length <= LARGEST_EMBEDDED) {
            Xml.append(out.append("<style>@font-face{font-family:\""), family(typeface));
            out.append("\";font-weight:").append(typeface.weight());
            out.append(typeface.isItalic() ? ";font-style:italic" : "").append(";src:url(data:font/sfnt;base64,");
            out.append(Base64.getEncoder().encodeToString(file)).append(")}</style>");
            endLine();
        }
    }

    /** The name goes inside a CSS string. */
    private static String family(Typeface typeface) {
        return typeface.family().replaceAll("[\"\\\\<>&']", " ");
    }

    private void text(Text text, boolean isPainted) {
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
        Xml.append(out.append(" font-family='"), '"' + family(text.typeface()) + "\", Arial, Helvetica, sans-serif")
                .append('\'');
        if (text.typeface().weight() != REGULAR) {
            number("font-weight", text.typeface().weight());
        }
        if (text.typeface().isItalic()) {
            out.append(" font-style='italic'");
        }
        number("font-size", text.size());
        colour("fill", isPainted ? text.colour() : null);
        out.append(isPainted ? "" : " pointer-events='all'");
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

    @Override
    public void rasterised(Picture image, Consumer<Canvas> content) {
        picture(image);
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
                .append(colour == null ? "none" : Colour.ofRgb(colour.rgb()))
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
