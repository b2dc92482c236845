package org.simplesets.internal.drawing.stacking;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.geometry.index.Buckets;

/** Sheets with every overlap settled. They are known by their places in the list that was stacked. */
public final class Stack {
    private final List<List<Vector2D>> exposed = new ArrayList<>();
    private final PairTable wovenPairs = new PairTable();
    private final List<Weave> weaves = new ArrayList<>();
    private final Layers layers;
    private final boolean overlapping;

    /**
     * Stacks some sheets. Where nothing else decides, those listed first tend to lie lower.
     *
     * @param reach the radius of the disc that should show around each point
     */
    public Stack(List<Sheet> sheets, double reach) {
        Overlaps overlaps = new Overlaps(sheets, reach);
        List<Relation> relations = new ArrayList<>();
        for (Overlap overlap : overlaps.all) {
            relations.add(overlap.relation());
        }
        boolean[] firstOnTop = Resolver.resolve(sheets.size(), relations, overlaps.piles);
        layers = new Layers(sheets.size(), relations, firstOnTop, true);
        overlapping = !relations.isEmpty();
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            exposed.add(new ArrayList<>());
        }
        for (int i = 0; i < firstOnTop.length; i++) {
            Overlap.Option chosen = firstOnTop[i] ? overlaps.all.get(i).first : overlaps.all.get(i).second;
            exposed.get(chosen.upper).addAll(chosen.exposed);
        }
        findWeaves(sheets, overlaps.all, firstOnTop);
    }

    private void findWeaves(List<Sheet> sheets, List<Overlap> overlaps, boolean[] firstOnTop) {
        int[] pairs = new int[overlaps.size()];
        for (int i = 0; i < pairs.length; i++) {
            int first = overlaps.get(i).first.upper;
            int second = overlaps.get(i).second.upper;
            pairs[i] = layers.of(first) == layers.of(second) ? wovenPairs.number(first, second) : -1;
        }
        for (int[] ofPair : Buckets.of(pairs, wovenPairs.size())) {
            List<Overlap> firsts = new ArrayList<>();
            List<Overlap> seconds = new ArrayList<>();
            for (int i : ofPair) {
                (firstOnTop[i] ? firsts : seconds).add(overlaps.get(i));
            }
            weaves.add(Weave.of(sheets, firsts, seconds));
        }
    }

    /** Whether any two sheets overlap. */
    public boolean isOverlapping() {
        return overlapping;
    }

    /** The points that a sheet would hide, or come too near, if nothing were cut from it. Some may be repeated. */
    public List<Vector2D> pointsBeneath(int sheet) {
        return exposed.get(sheet);
    }

    /** The layers from bottom to top. A layer of several sheets is woven. */
    public int[][] layers() {
        return layers.members();
    }

    int layerOf(int sheet) {
        return layers.of(sheet);
    }

    /** One for each two sheets of one layer that overlap. */
    List<Weave> weaves() {
        return weaves;
    }

    /** The place in {@link #weaves()} of two sheets, the smaller number first, or {@link PairTable#ABSENT}. */
    int weaveOf(int first, int second) {
        return wovenPairs.get(first, second);
    }
}
