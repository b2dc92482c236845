package org.simplesets.internal.overview;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.simplesets.geometry.index.Envelope;
import org.simplesets.geometry.proximity.KdTree;

/** A closed path through posts. It may touch itself and run back along itself, but never crosses itself. */
record Ring(List<Post> posts) {
    Post at(int place) {
        return posts.get(Math.floorMod(place, posts.size()));
    }

    int size() {
        return posts.size();
    }

    /** Positive if it runs counter-clockwise. */
    double area() {
        Post first = at(0);
        double twice = 0;
        for (int i = 1; i < size() - 1; i++) {
            twice += (at(i).x() - first.x()) * (at(i + 1).y() - first.y())
                    - (at(i).y() - first.y()) * (at(i + 1).x() - first.x());
        }
        return twice / 2;
    }

    double length() {
        double length = 0;
        for (int i = 0; i < size(); i++) {
            length += at(i).distance(at(i + 1));
        }
        return length;
    }

    /** That of a shallow dent is its depth, and that of a slit half again its width. */
    double width() {
        return 3 * Math.abs(area()) / length();
    }

    /** Whether it is its own convex hull, which may be flat. */
    boolean isConvex() {
        return size() < 3
                || (IntStream.range(0, size())
                                .allMatch(i -> at(i).side(
                                                        at(i + 1),
                                                        at(i + 2).x(),
                                                        at(i + 2).y())
                                        > 0)
                        && posts.stream().distinct().count() == size());
    }

    /** Whether a disc of some radius fits inside. Its middle is looked for in steps of a quarter of that. */
    boolean holdsDisc(double radius) {
        Envelope box = box();
        double step = radius / 4;
        for (int column = 4; column * step <= box.maxX() - box.minX() - radius; column++) {
            for (int row = 4; row * step <= box.maxY() - box.minY() - radius; row++) {
                double x = box.minX() + column * step;
                double y = box.minY() + row * step;
                if (locate(x, y) > 0 && distanceTo(x, y) >= radius) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a segment passes from one side of an edge to the other. */
    boolean crosses(Post from, Post to) {
        return IntStream.range(0, size())
                .anyMatch(i -> from.side(to, at(i).x(), at(i).y())
                                        * from.side(to, at(i + 1).x(), at(i + 1).y())
                                < 0
                        && at(i).side(at(i + 1), from.x(), from.y()) * at(i).side(at(i + 1), to.x(), to.y()) < 0);
    }

    Envelope box() {
        double left = at(0).x();
        double right = left;
        double bottom = at(0).y();
        double top = bottom;
        for (Post post : posts) {
            left = Math.min(left, post.x());
            right = Math.max(right, post.x());
            bottom = Math.min(bottom, post.y());
            top = Math.max(top, post.y());
        }
        return new Envelope(left, bottom, right, top);
    }

    double distanceTo(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        Post from = at(-1);
        for (Post to : posts) {
            least = Math.min(least, from.distanceAlong(to, x, y));
            from = to;
        }
        return least;
    }

    /** 1 if a place is inside, whichever way the ring runs; 0 if on it, and -1 if outside. It is exact. */
    int locate(double x, double y) {
        boolean inside = false;
        Post from = at(-1);
        for (Post to : posts) {
            if (Math.min(from.y(), to.y()) <= y && y <= Math.max(from.y(), to.y()) && x <= Math.max(from.x(), to.x())) {
                int side = from.side(to, x, y);
                if (side == 0 && x >= Math.min(from.x(), to.x())) {
                    return 0;
                }
                inside ^= (from.y() > y) != (to.y() > y) && (side > 0) == (to.y() > from.y());
            }
            from = to;
        }
        return inside ? 1 : -1;
    }

    /** Whether any point of a tree that counts lies inside or on the ring. */
    boolean holdsAny(KdTree tree, IntPredicate counts) {
        Envelope box = box();
        return !tree.search(box, at(0).x(), at(0).y(), new KdTree.Visitor() {
            @Override
            public boolean enters(int group, double minX, double minY, double maxX, double maxY) {
                return box.squaredDistance(minX, minY, maxX, maxY) == 0;
            }

            @Override
            public boolean visit(int point, double x, double y) {
                return !(box.squaredDistance(x, y, x, y) == 0 && counts.test(point) && locate(x, y) >= 0);
            }
        });
    }
}
