package org.simplesets.internal.partition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.simplesets.SimpleSets;
import org.simplesets.geometry.pointset.CoverRadius;
import org.simplesets.pattern.Pattern.Kind;
import org.simplesets.pattern.Points;

/** The method word for word: all pairs, whole patterns, no index and no bound. It knows nothing of large islands. */
final class LiteralPartition {
    private static final GeometryFactory JTS = new GeometryFactory();

    record Group(Kind kind, String category, List<Coordinate> at, int rows, double cover, Geometry region) {
        Coordinate lowest() {
            return at.stream().min(Comparator.naturalOrder()).orElseThrow();
        }
    }

    /** Its time lacks the intersection delay until it is delayed. */
    private record Merge(Group first, Group second, Group result, double gap, double time, boolean delayed) {}

    private final SimpleSets settings;
    private final double radius;
    private final List<Group> groups = new ArrayList<>();
    private final PriorityQueue<Merge> queue = new PriorityQueue<>(Comparator.<Merge>comparingDouble(m -> ticks(m.time))
            .thenComparingDouble(m -> m.gap)
            .thenComparing(m -> m.result.kind)
            .thenComparingDouble(m -> m.result.kind == Kind.BANK ? ticks(m.result.region.getLength()) : 0)
            .thenComparing(m -> m.first.lowest())
            .thenComparing(m -> m.second.lowest())
            .thenComparing(m -> m.result.category)
            .thenComparing(m -> m.result.at.get(m.first.at.size() - 1))
            .thenComparing(m -> m.result.at.get(m.first.at.size())));

    private LiteralPartition(SimpleSets settings) {
        this.settings = settings;
        radius = settings.radius().orElseThrow();
    }

    /** The settings must leave nothing open. */
    static List<Group> of(Points points, SimpleSets settings) {
        LiteralPartition run = new LiteralPartition(settings);
        List<List<Object>> rows = IntStream.range(0, points.size())
                .mapToObj(i -> List.<Object>of(points.category(i), new Coordinate(points.x(i), points.y(i))))
                .toList();
        for (List<Object> site : rows.stream().distinct().toList()) {
            int count = (int) rows.stream().filter(site::equals).count();
            run.add(group(Kind.POINT, (String) site.get(0), List.of((Coordinate) site.get(1)), count));
        }
        double end = Math.rint(1e9 * settings.time().orElseThrow());
        while (!run.queue.isEmpty() && run.ticks(run.queue.element().time) <= end) {
            run.handle(run.queue.remove());
        }
        return run.groups;
    }

    private double ticks(double time) {
        return Math.rint(1e9 * (time / radius));
    }

    private static Group group(Kind kind, String category, List<Coordinate> at, int rows) {
        Coordinate[] array = at.toArray(Coordinate[]::new);
        if (kind == Kind.BANK) {
            double longest = IntStream.range(1, array.length)
                    .mapToDouble(i -> distance(array[i - 1], array[i]))
                    .max()
                    .orElseThrow();
            return new Group(kind, category, at, rows, longest / 2, JTS.createLineString(array));
        }
        double cover = CoverRadius.of(
                at.stream().mapToDouble(p -> p.x).toArray(),
                at.stream().mapToDouble(p -> p.y).toArray());
        return new Group(
                kind,
                category,
                at,
                rows,
                cover,
                JTS.createMultiPointFromCoords(array).convexHull());
    }

    private static Group island(List<Group> parts) {
        List<Coordinate> at = parts.stream().flatMap(part -> part.at.stream()).toList();
        return group(
                Kind.ISLAND,
                parts.get(0).category,
                at,
                parts.stream().mapToInt(Group::rows).sum());
    }

    private static double distance(Coordinate a, Coordinate b) {
        return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
    }

    private void add(Group group) {
        for (Group other : groups) {
            if (other.category.equals(group.category)) {
                boolean isFirst = group.lowest().compareTo(other.lowest()) < 0;
                addCandidates(isFirst ? group : other, isFirst ? other : group);
            }
        }
        groups.add(group);
    }

    private void addCandidates(Group first, Group second) {
        List<Group> results = new ArrayList<>();
        if (settings.islands() && (!settings.banks() || first.at.size() + second.at.size() > 2)) {
            results.add(island(List.of(first, second)));
        }
        if (settings.banks() && first.kind != Kind.ISLAND && second.kind != Kind.ISLAND) {
            for (List<Coordinate> head : bothWays(first.at)) {
                for (List<Coordinate> tail : bothWays(second.at)) {
                    List<Coordinate> path =
                            Stream.concat(head.stream(), tail.stream()).toList();
                    if (isValidBank(path)) {
                        results.add(group(Kind.BANK, first.category, path, first.rows + second.rows));
                    }
                }
            }
        }
        double gap = first.at.stream()
                .flatMap(a -> second.at.stream().map(b -> distance(a, b)))
                .min(Double::compare)
                .orElseThrow();
        for (Group result : results) {
            queue.add(new Merge(first, second, result, gap, time(result, List.of(first, second)), false));
        }
    }

    private static List<List<Coordinate>> bothWays(List<Coordinate> path) {
        return List.of(
                path,
                IntStream.range(0, path.size())
                        .mapToObj(i -> path.get(path.size() - 1 - i))
                        .toList());
    }

    private boolean isValidBank(List<Coordinate> path) {
        int bends = 0;
        double side = 0;
        double total = 0;
        for (int i = 2; i < path.size(); i++) {
            double in = Math.atan2(path.get(i - 1).y - path.get(i - 2).y, path.get(i - 1).x - path.get(i - 2).x);
            double out = Math.atan2(path.get(i).y - path.get(i - 1).y, path.get(i).x - path.get(i - 1).x);
            double turn = Math.IEEEremainder(out - in, 2 * Math.PI);
            if (Math.abs(turn) >= Math.toRadians(settings.maxTurn()) + 1e-9) {
                return false;
            }
            if (Math.abs(turn) >= 1e-9) {
                bends += Math.signum(turn) == side ? 0 : 1;
                side = Math.signum(turn);
                total += Math.abs(turn);
            }
        }
        return bends <= settings.maxBends() && total < Math.toRadians(settings.maxTotalTurn()) + 1e-9;
    }

    private double time(Group result, List<Group> sources) {
        double sourceCover = sources.stream().mapToDouble(Group::cover).max().orElseThrow();
        return settings.regularityDelay() && sourceCover > 0 ? 2 * result.cover - sourceCover : result.cover;
    }

    private double delay(double gap, Group result, List<Group> sources) {
        boolean isWaived = !settings.classic() && settings.strays().orElseThrow() > 0 && gap < radius;
        if (!settings.intersectionDelay() || isWaived) {
            return 0;
        }
        List<Coordinate> outside =
                others(sources).flatMap(other -> other.at.stream()).toList();
        double area = LiteralArea.newlyCovered(
                result.region, sources.stream().map(Group::region).toList(), outside, radius);
        return area < 1e-9 * radius * radius ? 0 : Math.sqrt(area / Math.PI);
    }

    private Stream<Group> others(List<Group> sources) {
        return groups.stream().filter(group -> sources.stream().noneMatch(source -> source == group));
    }

    private void handle(Merge merge) {
        List<Group> sources = new ArrayList<>(List.of(merge.first, merge.second));
        if (others(sources).count() != groups.size() - 2 || isBlocked(merge.result, sources)) {
            return;
        }
        if (!merge.delayed && waits(merge, merge.time + delay(merge.gap, merge.result, sources))) {
            return;
        }
        Group result = merge.result;
        for (List<Group> more = absorbed(result, sources); !more.isEmpty(); more = absorbed(result, sources)) {
            sources.addAll(more);
            result = island(sources);
            if (isBlocked(result, sources)) {
                return;
            }
        }
        if (sources.size() == 2 || !waits(merge, time(result, sources) + delay(merge.gap, result, sources))) {
            groups.retainAll(others(sources).toList());
            add(result);
        }
    }

    private boolean waits(Merge merge, double time) {
        return ticks(time) > ticks(merge.time)
                && queue.add(new Merge(merge.first, merge.second, merge.result, merge.gap, time, true));
    }

    private List<Group> absorbed(Group result, List<Group> sources) {
        return others(sources)
                .filter(other -> other.category.equals(result.category) && overlap(result, other))
                .toList();
    }

    private boolean isBlocked(Group result, List<Group> sources) {
        int strays = 0;
        for (Group other : others(sources).toList()) {
            boolean isOwn = other.category.equals(result.category);
            boolean isExempt = isOwn && !settings.classic();
            if (overlap(result, other) || (!isExempt && lacksClearance(result, other))) {
                if (result.kind == Kind.BANK || (isOwn && settings.classic())) {
                    return true;
                }
                strays += isOwn ? 0 : other.rows;
            }
        }
        return 100.0 * strays > settings.strays().orElseThrow() * result.rows;
    }

    private static boolean overlap(Group a, Group b) {
        if (!a.region.intersects(b.region)) {
            return false;
        }
        List<Coordinate> shared = a.at.stream().filter(b.at::contains).toList();
        if (shared.isEmpty()) {
            return true;
        }
        Geometry common = OverlayNGRobust.overlay(a.region, b.region, OverlayNG.INTERSECTION);
        return common.getDimension() > 0 || !shared.containsAll(List.of(common.getCoordinates()));
    }

    private boolean lacksClearance(Group result, Group other) {
        for (Coordinate place : other.at) {
            Point point = JTS.createPoint(place);
            double nearest =
                    result.at.stream().mapToDouble(place::distance).min().orElseThrow();
            // JTS rounds the distance to an edge, so equal distances need some room.
            if (result.region.distance(point) < Math.min(nearest, settings.clearance() * radius) - 1e-13) {
                return true;
            }
        }
        return false;
    }
}
