package org.simplesets.internal.figure.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.sites.CategoryCounts;
import org.simplesets.internal.sites.Sites;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;

/** Gathers the points into the places that get one marker each, whatever the order of the rows. */
public final class MarkerPlaces {
    /** Cells this many reaches wide let most points look into one or two. */
    private static final int CELL = 4;

    /** A place with points of one category or more. */
    public static final class Location {
        public final double x;
        public final double y;
        /** The index of the first point's category. */
        public final int category;
        /** The number of points in the first point's shape. */
        public final int company;
        /** All the categories, if there are several. */
        public @Nullable NavigableSet<Integer> shared;

        private @Nullable Location nextInCell;

        private Location(double x, double y, int category, int company) {
            this.x = x;
            this.y = y;
            this.category = category;
            this.company = company;
        }
    }

    private final double reach;
    private final List<Location> found = new ArrayList<>();

    // Points come from the left, so only two columns of cells are kept. They are named by whole numbers, held as
    // doubles since the plane may be more cells wide than a long can count.
    private double column = Double.NaN;
    private Map<Double, Location> inColumn = new HashMap<>();
    private Map<Double, Location> inColumnBefore = new HashMap<>();

    private MarkerPlaces(double reach) {
        this.reach = reach;
    }

    /** The locations from left to right. Categories within some number of radii share one. */
    public static List<Location> of(Drawing drawing, double sharingDistance) {
        Points shaped = drawing.points();
        Points all = shaped.includingBackground();
        int[] companies = companies(drawing);
        Sites sites = new Sites(all);
        MarkerPlaces locations = new MarkerPlaces(drawing.radius() * sharingDistance);
        List<String> coloured = CategoryCounts.coloured(shaped);
        int[] categories = all.categories().stream()
                .mapToInt(name -> Collections.binarySearch(coloured, name))
                .toArray();
        for (int site = 0; site < sites.count(); site++) {
            Tasks.stopIfInterrupted();
            // Loose points lie under all others.
            int company = Integer.MAX_VALUE;
            for (int copy = 0; copy < sites.rowCount(site); copy++) {
                int row = sites.row(site, copy);
                company = row < companies.length ? Math.min(company, companies[row]) : company;
            }
            if (categories[sites.categories[site]] >= 0) {
                locations.add(
                        new Location(sites.xs[site], sites.ys[site], categories[sites.categories[site]], company));
            }
        }
        return locations.found;
    }

    /** The number of points in a shape. */
    public static int sizeOf(Shape shape, Drawing drawing) {
        int size = 0;
        for (int pattern : shape.patterns()) {
            size += drawing.partition().patterns().get(pattern).size();
        }
        return size;
    }

    /** For each point, the size of its shape. */
    private static int[] companies(Drawing drawing) {
        int[] companies = new int[drawing.points().size()];
        for (Shape shape : drawing.shapes()) {
            int company = sizeOf(shape, drawing);
            for (int index : shape.patterns()) {
                Pattern pattern = drawing.partition().patterns().get(index);
                for (int position = 0; position < pattern.size(); position++) {
                    companies[pattern.pointAt(position)] = company;
                }
            }
        }
        return companies;
    }

    private void add(Location point) {
        if (cellOf(point.x) != column) {
            inColumnBefore = cellOf(point.x - reach) == column ? inColumn : Map.of();
            inColumn = new HashMap<>();
            column = cellOf(point.x);
        }
        Location host = hostOf(point);
        if (host == null) {
            point.nextInCell = inColumn.put(cellOf(point.y), point);
            found.add(point);
        } else if (host.category != point.category) {
            if (host.shared == null) {
                host.shared = new TreeSet<>(List.of(host.category));
            }
            host.shared.add(point.category);
        }
    }

    private @Nullable Location hostOf(Location point) {
        double left = cellOf(point.x - reach);
        double right = cellOf(point.x);
        double low = cellOf(point.y - reach);
        double high = cellOf(point.y + reach);
        for (int corner = 0; corner < 4; corner++) {
            boolean isLeft = corner >= 2;
            boolean isHigh = corner % 2 == 1;
            if ((isLeft && left == right) || (isHigh && low == high)) {
                continue;
            }
            Location other = (isLeft ? inColumnBefore : inColumn).get(isHigh ? high : low);
            for (; other != null; other = other.nextInCell) {
                if (hosts(other, point)) {
                    return other;
                }
            }
        }
        return null;
    }

    private boolean hosts(Location host, Location point) {
        double dx = (host.x - point.x) / reach;
        double dy = (host.y - point.y) / reach;
        // A point joins its own kind only where no eye could tell, and so stays within reach of other categories.
        double limit = host.category == point.category && host.shared == null ? 1 / 8.0 : 1;
        return dx * dx + dy * dy <= limit * limit;
    }

    private double cellOf(double coordinate) {
        return Math.floor(coordinate / (CELL * reach)) + 0.0;
    }

    /** The x and y on the page of the distinct places of the grey dots within a box, from left to right. */
    public static double[] greyDots(Points points, Viewport view, PageBox within) {
        Optional<Points> grey = CategoryCounts.shapeless(points);
        if (grey.isEmpty()) {
            return new double[0];
        }
        Sites sites = new Sites(grey.get());
        return Arrays.stream(sites.firstAtEachLocation())
                .filter(site -> within.contains(view.x(sites.xs[site]), view.y(sites.ys[site])))
                .boxed()
                .flatMapToDouble(site -> DoubleStream.of(view.x(sites.xs[site]), view.y(sites.ys[site])))
                .toArray();
    }
}
