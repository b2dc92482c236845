package org.simplesets.internal.compare.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simplesets.internal.cover.CoverRadii;
import org.simplesets.internal.sites.Sites;
import org.simplesets.pattern.Pattern;

/** A pattern in the making: some sites of one category, and the edges and filled faces on them. */
public final class SiteGraph {
    private final Sites sites;
    private final int[] members;
    private final List<int[]> edges = new ArrayList<>();
    private final List<int[]> faces = new ArrayList<>();

    public SiteGraph(Sites sites, int[] members) {
        this.sites = sites;
        this.members = members;
    }

    /** Rows at one site follow each other along edges of no length, so that a path stays a path. */
    public void addEdge(int from, int to) {
        int[] leaving = sites.rowsAt(from);
        edges.add(new int[] {leaving[leaving.length - 1], sites.firstRow(to)});
    }

    public void addFace(int[] ring) {
        faces.add(Arrays.stream(ring).map(sites::firstRow).toArray());
    }

    /** A point if there is one site, and otherwise a graph. */
    public Pattern toPattern() {
        if (members.length == 1) {
            return Pattern.point(sites.rowsAt(members));
        }
        List<int[]> all = new ArrayList<>(edges);
        for (int site : members) {
            int[] rows = sites.rowsAt(site);
            for (int i = 1; i < rows.length; i++) {
                all.add(new int[] {rows[i - 1], rows[i]});
            }
        }
        Pattern graph = Pattern.graph(sites.rowsAt(members), all, faces);
        return graph.withCoverRadius(CoverRadii.ofGraph(sites.points, graph));
    }
}
