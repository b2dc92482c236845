package org.simplesets.internal.partition;

import org.simplesets.geometry.proximity.EmptyCircle;
import org.simplesets.internal.partition.state.CoverCircle;
import org.simplesets.internal.partition.state.LivePattern;
import org.simplesets.internal.partition.state.PartitionView;
import org.simplesets.internal.partition.state.Sources;

/**
 * The cover radius of the island of some sources: the largest distance from a place in its hull to its nearest site
 * (the paper's section 3.1). The sources' own circles are tried first, since a large circle spares most of the search.
 */
final class IslandCoverRadius {
    private IslandCoverRadius() {}

    /** A lower bound, from the largest old circle and the middles of the new edges. */
    static double atLeast(PartitionView view, Sources sources) {
        EmptyCircle circle = start(view, sources);
        int[] corners = sources.hull();
        for (int i = 0, before = corners.length - 1; i < corners.length; before = i++) {
            if (view.owner(corners[before]) != view.owner(corners[i])) {
                CoverCircle middle = CoverCircle.between(view.sites, corners[before], corners[i]);
                if (middle.radius() > circle.radius()) {
                    circle.probe(middle.site(), middle.dx(), middle.dy());
                }
            }
        }
        return circle.radius();
    }

    static CoverCircle of(PartitionView view, Sources sources) {
        EmptyCircle circle = start(view, sources);
        LivePattern largest = sources.largest();
        if (largest != sources.sparsest()) {
            probe(circle, largest);
        }
        for (int[] cap : sources.caps()) {
            circle.search(cap);
        }
        // No circle of the largest source has grown, so they matter only if nothing as large was found.
        if (largest.isIsland() && circle.radius() < largest.coverRadius()) {
            circle.search(sources.hull());
        }
        return new CoverCircle(circle.origin(), circle.centreX(), circle.centreY(), circle.radius());
    }

    private static EmptyCircle start(PartitionView view, Sources sources) {
        EmptyCircle circle = new EmptyCircle(view.sites.xs, view.sites.ys, sources, sources.largest().lowest);
        probe(circle, sources.sparsest());
        return circle;
    }

    private static void probe(EmptyCircle circle, LivePattern source) {
        if (source.size > 1) {
            circle.probe(source.circle.site(), source.circle.dx(), source.circle.dy());
        }
    }
}
