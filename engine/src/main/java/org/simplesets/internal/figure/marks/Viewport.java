package org.simplesets.internal.figure.marks;

import java.io.Serializable;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.curve.Contour;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.render.Path;

/**
 * Maps the plane of the points onto the page.
 *
 * @param frame the data area
 * @param scale points to one unit of the plane
 * @param centreX the x that lies in the middle of the frame
 * @param centreY the y that lies there
 */
public record Viewport(PageBox frame, double scale, double centreX, double centreY) implements Serializable {
    /** Beyond this many points from the page, renderers that work in floats misplace an edge visibly. */
    public static final double FARTHEST = 1e6;

    public static Bounds2D requireArea(String name, Bounds2D box) {
        Vector2D size = box.getDiagonal();
        if (!(size.getX() > 0 && size.getY() > 0 && size.isFinite())) {
            throw new IllegalArgumentException(
                    name + " needs a width and a height, but runs from " + box.getMin() + " to " + box.getMax());
        }
        return box;
    }

    public double x(double planeX) {
        return frame.centreX() + (planeX - centreX) * scale;
    }

    public double y(double planeY) {
        return frame.centreY() - (planeY - centreY) * scale;
    }

    public Bounds2D extent() {
        return bounds(frame);
    }

    public PageBox box(Bounds2D bounds) {
        Vector2D min = bounds.getMin();
        Vector2D max = bounds.getMax();
        return new PageBox(x(min.getX()), y(max.getY()), x(max.getX()), y(min.getY()));
    }

    public Path path(Region region) {
        Path.Builder path = Path.builder();
        for (Contour contour : region.contours()) {
            add(contour.asChain(), path);
        }
        return path.build();
    }

    public Path path(List<Chain> chains) {
        Path.Builder path = Path.builder();
        for (Chain chain : chains) {
            add(chain, path);
        }
        return path.build();
    }

    private void add(Chain chain, Path.Builder path) {
        Edge first = chain.edges().get(0);
        path.move(x(first.x0()), y(first.y0()));
        for (Edge edge : chain.edges()) {
            if (edge.isStraight()) {
                path.line(x(edge.x1()), y(edge.y1()));
            } else {
                // The page's y points down, which mirrors every turn.
                path.arc(x(edge.x1()), y(edge.y1()), -edge.bulge());
            }
        }
        if (chain.isClosed()) {
            path.close();
        }
    }

    /** The place in the plane under one on the page. */
    public Vector2D inPlane(double x, double y) {
        return Vector2D.of(centreX + (x - frame.centreX()) / scale, centreY - (y - frame.centreY()) / scale);
    }

    /** The part of the plane under a box on the page. */
    public Bounds2D bounds(PageBox box) {
        Vector2D middle = inPlane(box.centreX(), box.centreY());
        Vector2D half = Vector2D.of(box.width() / 2 / scale, box.height() / 2 / scale);
        return Bounds2D.from(middle.subtract(half), middle.add(half));
    }

    /** The same mapping, with its frame around a part of the plane. */
    public Viewport showing(Bounds2D part) {
        return new Viewport(
                box(part), scale, part.getCentroid().getX(), part.getCentroid().getY());
    }
}
