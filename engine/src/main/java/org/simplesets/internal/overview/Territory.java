package org.simplesets.internal.overview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simplesets.geometry.index.Envelope;

/** A polygon on points of one category, in which that category prevails. */
final class Territory {
    final int category;
    final Ring outer;
    final List<Ring> holes;
    final Envelope box;
    final double area;

    Territory(int category, Ring outer, List<Ring> holes) {
        this.category = category;
        this.outer = outer;
        this.holes = holes;
        box = outer.box();
        area = rings().mapToDouble(Ring::area).sum();
    }

    Stream<Ring> rings() {
        return Stream.concat(Stream.of(outer), holes.stream());
    }

    List<Post> corners() {
        return rings().flatMap(ring -> ring.posts().stream()).toList();
    }

    boolean surrounds(Territory other) {
        Post post = other.outer.at(0);
        return distanceTo(post.x(), post.y(), 0) < 0;
    }

    /** One ring that goes in to each hole, around it and back. The shortest link that crosses nothing leads there. */
    List<Post> asOneRing() {
        List<Post> ring = new ArrayList<>(outer.posts());
        List<Ring> left = new ArrayList<>(holes);
        while (!left.isEmpty()) {
            Bridge bridge = shortestBridge(ring, left);
            List<Post> detour = new ArrayList<>();
            IntStream.rangeClosed(0, bridge.hole.size()).forEach(i -> detour.add(bridge.hole.at(bridge.to + i)));
            detour.add(ring.get(bridge.from));
            ring.addAll(bridge.from + 1, detour);
            left.remove(bridge.hole);
        }
        return ring;
    }

    /** Places in the ring so far, and in a hole. */
    private record Bridge(int from, Ring hole, int to, double length) {}

    /** The corners of any triangulation of the territory link all its rings, so there is one. */
    private Bridge shortestBridge(List<Post> ring, List<Ring> left) {
        List<Bridge> bridges = new ArrayList<>();
        for (Ring hole : left) {
            for (int from = 0; from < ring.size(); from++) {
                for (int to = 0; to < hole.size(); to++) {
                    bridges.add(new Bridge(from, hole, to, ring.get(from).distance(hole.at(to))));
                }
            }
        }
        bridges.sort(Comparator.comparingDouble(Bridge::length));
        return bridges.stream()
                .filter(bridge -> Stream.concat(Stream.of(new Ring(ring)), left.stream())
                        .noneMatch(other -> other.crosses(ring.get(bridge.from), bridge.hole.at(bridge.to))))
                .findFirst()
                .orElseThrow();
    }

    /** Its border counts as inside. */
    boolean covers(double x, double y) {
        if (outer.locate(x, y) < 0) {
            return false;
        }
        for (Ring hole : holes) {
            if (hole.locate(x, y) > 0) {
                return false;
            }
        }
        return true;
    }

    /** The distance to the border, negative inside. Beyond some limit, any distance over that may be given. */
    double distanceTo(double x, double y, double limit) {
        if (box.squaredDistance(x, y, x, y) > limit * limit) {
            return Double.POSITIVE_INFINITY;
        }
        double distance = outer.distanceTo(x, y);
        for (Ring hole : holes) {
            distance = Math.min(distance, hole.distanceTo(x, y));
        }
        return covers(x, y) ? -distance : distance;
    }
}
