package org.simplesets.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Paints on a {@link Graphics2D}, whose user space is the page. */
record Java2dCanvas(Graphics2D graphics) implements Canvas {
    @Override
    public void group(String role, @Nullable Rectangle2D clip, Consumer<Canvas> content) {
        if (clip == null) {
            content.accept(this);
            return;
        }
        Graphics2D clipped = (Graphics2D) graphics.create();
        try {
            clipped.clip(clip);
            content.accept(new Java2dCanvas(clipped));
        } finally {
            clipped.dispose();
        }
    }

    @Override
    public void path(Path path, Style style, @Nullable String category) {
        paint(shapeOf(path, 0, 0), style);
    }

    @Override
    public void markers(Markers markers) {
        Path symbol = markers.symbol();
        markers.forEach((x, y) -> paint(shapeOf(symbol, x, y), markers.style()));
    }

    @Override
    public void picture(Picture picture) {
        Rectangle2D box = picture.box();
        AffineTransform toPage = AffineTransform.getTranslateInstance(box.getX(), box.getY());
        toPage.scale(
                box.getWidth() / picture.image().getWidth(),
                box.getHeight() / picture.image().getHeight());
        graphics.drawImage(picture.image(), toPage, null);
    }

    private void paint(Path2D shape, Style style) {
        Colour fill = style.fill();
        if (fill != null) {
            graphics.setColor(new Color((int) Math.round(255 * style.opacity()) << 24 | fill.rgb(), true));
            graphics.fill(shape);
        }
        Colour stroke = style.stroke();
        if (stroke != null) {
            graphics.setColor(new Color(stroke.rgb()));
            graphics.setStroke(
                    new BasicStroke((float) style.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 4));
            graphics.draw(shape);
        }
    }

    private static Path2D shapeOf(Path path, double dx, double dy) {
        Path2D.Double shape = new Path2D.Double();
        path.trace(new ShapePen(shape), dx, dy);
        return shape;
    }

    private record ShapePen(Path2D.Double shape) implements Pen {
        @Override
        public void move(double x, double y) {
            shape.moveTo(x, y);
        }

        @Override
        public void line(double x, double y) {
            shape.lineTo(x, y);
        }

        @Override
        public void curve(double x1, double y1, double x2, double y2, double x, double y) {
            shape.curveTo(x1, y1, x2, y2, x, y);
        }

        @Override
        public void close() {
            shape.closePath();
        }
    }
}
