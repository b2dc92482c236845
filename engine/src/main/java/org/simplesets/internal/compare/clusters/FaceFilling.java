package org.simplesets.internal.compare.clusters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.geometry.proximity.Containment;
import org.simplesets.geometry.proximity.Polylines;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.sites.Sites;

/**
 * Fills the faces of the clusters that hold no foreign point. The corners of a face must be points, but a cluster's own
 * edges may cross. So its edges are laid in plane layers: the first starts from the forest, and each later one from the
 * edges that still show outside the fill. A face with a corner at a crossing stays open if no empty ring is found
 * around it, as the halves of a bow tie do.
 */
final class FaceFilling {
    /** The filled rings of sites, counter-clockwise. */
    final List<int[]> rings = new ArrayList<>();
    /** The forest, and the kept edges that are not wholly inside the fill. */
    final BitSet shown = new BitSet();

    private final SkeletonGraph graph;
    private final int[][] crossings;
    private final GreedyForest chosen;
    private final int[][] rotations;
    /** The half-edges whose left side their own layer did not fill. */
    private final BitSet bare = new BitSet();

    FaceFilling(SkeletonGraph graph, int[][] crossings, GreedyForest chosen) {
        this.graph = graph;
        this.crossings = crossings;
        this.chosen = chosen;
        rotations = PlaneGraph.rotations(graph);
        shown.or(chosen.forest);
        BitSet pending = (BitSet) chosen.kept.clone();
        for (BitSet first = chosen.forest; !pending.isEmpty(); first = pending) {
            Tasks.stopIfInterrupted();
            fill(layer(first), pending);
        }
        fillBareSides();
    }

    /** As many kept edges as fit without a crossing: some preferred ones from the longest down, then the shortest. */
    private BitSet layer(BitSet preferred) {
        BitSet layer = new BitSet();
        boolean[] barred = new boolean[graph.edgeCount()];
        for (int edge = preferred.length() - 1; edge >= 0; edge = preferred.previousSetBit(edge - 1)) {
            lay(edge, layer, barred);
        }
        chosen.kept.stream().forEach(edge -> lay(edge, layer, barred));
        return layer;
    }

    private void lay(int edge, BitSet layer, boolean[] barred) {
        if (!barred[edge]) {
            layer.set(edge);
            barred[edge] = true;
            for (int crossed : crossings[edge]) {
                barred[crossed] = true;
            }
        }
    }

    /** Fills the empty faces beside a layer's pending edges, and settles those edges and all that the fill hides. */
    private void fill(BitSet layer, BitSet pending) {
        PlaneGraph plane = new PlaneGraph(graph, rotations, layer);
        BitSet beside = new BitSet();
        layer.stream().filter(pending::get).forEach(edge -> {
            beside.set(plane.leftOf(edge));
            beside.set(plane.rightOf(edge));
        });
        BitSet filled = emptyFaces(plane, beside);
        rings.addAll(plane.merged(filled));
        BitSet border = new BitSet();
        layer.stream()
                .filter(edge -> !filled.get(plane.leftOf(edge)) || !filled.get(plane.rightOf(edge)))
                .forEach(border::set);
        for (int edge : pending.stream().toArray()) {
            if (border.get(edge)) {
                shown.set(edge);
                bare.set(2 * edge, !filled.get(plane.leftOf(edge)));
                bare.set(2 * edge + 1, !filled.get(plane.rightOf(edge)));
            }
            // An edge outside the layer crosses some of it, and passes only through the faces beside those.
            if (layer.get(edge) || Arrays.stream(crossings[edge]).noneMatch(border::get)) {
                pending.clear(edge);
            }
        }
    }

    private BitSet emptyFaces(PlaneGraph plane, BitSet candidates) {
        int[] faces = candidates.stream().toArray();
        BitSet empty = new BitSet();
        empty(Arrays.stream(faces).mapToObj(plane::ring).toList()).stream().forEach(i -> empty.set(faces[i]));
        return empty;
    }

    /** Other edges of its layer may have kept an edge from its face. Such a side gets its largest empty triangle. */
    private void fillBareSides() {
        List<int[]> triangles = new ArrayList<>();
        bare.stream().forEach(halfEdge -> triangles.addAll(trianglesLeftOf(halfEdge)));
        Map<List<Integer>, int[]> largest = new LinkedHashMap<>();
        empty(triangles).stream()
                .mapToObj(triangles::get)
                .forEach(triangle -> largest.merge(
                        List.of(triangle[0], triangle[1]),
                        triangle,
                        (a, b) -> Polylines.signedArea(polygon(a)) >= Polylines.signedArea(polygon(b)) ? a : b));
        rings.addAll(largest.values());
    }

    private List<int[]> trianglesLeftOf(int halfEdge) {
        int a = graph.origin(halfEdge);
        int b = graph.origin(halfEdge ^ 1);
        Set<Integer> nextToB = neighbours(b).boxed().collect(Collectors.toSet());
        return neighbours(a)
                .filter(nextToB::contains)
                .mapToObj(c -> new int[] {a, b, c})
                .filter(triangle -> Polylines.signedArea(polygon(triangle)) > 0)
                .toList();
    }

    private IntStream neighbours(int site) {
        return Arrays.stream(rotations[site])
                .filter(halfEdge -> chosen.kept.get(halfEdge / 2))
                .map(halfEdge -> graph.origin(halfEdge ^ 1));
    }

    private List<Edge> polygon(int[] ring) {
        return Polylines.closed(graph.sites.vertices(ring));
    }

    /** Which of some rings run counter-clockwise around no foreign point. */
    private BitSet empty(List<int[]> candidates) {
        List<List<Edge>> polygons = new ArrayList<>();
        BitSet empty = new BitSet();
        for (int[] ring : candidates) {
            List<Edge> polygon = polygon(ring);
            empty.set(polygons.size(), Polylines.signedArea(polygon) > 0);
            polygons.add(empty.get(polygons.size()) ? polygon : List.of());
        }
        Containment index = new Containment(polygons);
        Sites sites = graph.sites;
        for (int location : sites.firstAtEachLocation()) {
            for (int ring : index.around(sites.xs[location], sites.ys[location])) {
                if (!hasSiteAt(chosen.clusters.find(candidates.get(ring)[0]), location)) {
                    empty.clear(ring);
                }
            }
        }
        return empty;
    }

    private boolean hasSiteAt(int cluster, int location) {
        Sites sites = graph.sites;
        for (int site = location; sites.isAt(site, location); site++) {
            if (chosen.clusters.find(site) == cluster) {
                return true;
            }
        }
        return false;
    }
}
