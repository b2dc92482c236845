package org.simplesets.internal.figure.marks;

import java.awt.geom.Rectangle2D;
import java.io.Serializable;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.render.Path;

/** An upright rectangle on the page. */
public record PageBox(double left, double top, double right, double bottom) implements Serializable {
    public static PageBox ofSize(double left, double top, double width, double height) {
        return new PageBox(left, top, left + width, top + height);
    }

    public static PageBox of(Rectangle2D box) {
        return new PageBox(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public double centreX() {
        return (left + right) / 2;
    }

    public double centreY() {
        return (top + bottom) / 2;
    }

    public PageBox grown(double margin) {
        return new PageBox(left - margin, top - margin, right + margin, bottom + margin);
    }

    public boolean contains(double x, double y) {
        return left <= x && x <= right && top <= y && y <= bottom;
    }

    public boolean contains(PageBox other) {
        return contains(other.left, other.top) && contains(other.right, other.bottom);
    }

    public boolean overlaps(PageBox other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    public Rectangle2D toRectangle() {
        return new Rectangle2D.Double(left, top, width(), height());
    }

    public Path path() {
        Path.Builder path = Path.builder();
        path.move(left, top);
        path.line(right, top);
        path.line(right, bottom);
        path.line(left, bottom);
        path.close();
        return path.build();
    }

    public Bounds2D toBounds() {
        return Bounds2D.from(Vector2D.of(left, top), Vector2D.of(right, bottom));
    }

    public PageBox union(PageBox other) {
        return new PageBox(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }
}
