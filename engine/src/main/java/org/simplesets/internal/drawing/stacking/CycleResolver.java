package org.simplesets.internal.drawing.stacking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.simplesets.geometry.index.Buckets;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.geometry.index.IntList;
import org.simplesets.internal.parallel.Tasks;

/**
 * Settles all relations so that no hyperedge has a cycle, overruling as little as it can. It starts from a global
 * order, which has no cycle, and only ever takes steps that keep it so; a search that runs out of budget therefore
 * costs quality, not correctness. A conflict is a set of relations that are linked through hyperedges.
 */
final class CycleResolver {
    /** A conflict of up to 15 relations has at most 2^15 branches, and these steps see all of them. */
    private static final long STEPS_FOR_A_CONFLICT = 20_000_000;

    private static final int MOST_OVERRULED_FOR_EXACT_SEARCH = 15;
    private static final long STEPS_FOR_A_RELATION = 5_000;
    private static final int MOST_ROUNDS = 3;

    private final List<Relation> relations;
    private final boolean[] wanted;
    private final boolean[] firstOnTop;

    private CycleResolver(List<Relation> relations) {
        this.relations = relations;
        wanted = new boolean[relations.size()];
        firstOnTop = new boolean[relations.size()];
    }

    /** For each relation, whether its first shape is on top. */
    static boolean[] resolve(int shapeCount, List<Relation> relations, List<Hyperedge> hyperedges) {
        CycleResolver resolver = new CycleResolver(relations);
        Layers layers = resolver.startFromGlobalOrder(shapeCount);
        if (!Arrays.equals(resolver.wanted, resolver.firstOnTop)) {
            resolver.restorePreferences(withinLayers(hyperedges, layers));
            resolver.straighten(shapeCount);
        }
        return resolver.firstOnTop;
    }

    private Layers startFromGlobalOrder(int shapeCount) {
        for (int i = 0; i < wanted.length; i++) {
            wanted[i] = relations.get(i).prefersFirst();
        }
        Layers layers = new Layers(shapeCount, relations, wanted, false);
        GlobalOrder order = new GlobalOrder(shapeCount, relations, layers);
        for (int i = 0; i < wanted.length; i++) {
            firstOnTop[i] =
                    order.isAbove(relations.get(i).first(), relations.get(i).second());
            wanted[i] = relations.get(i).hasPreference() ? wanted[i] : firstOnTop[i];
        }
        return layers;
    }

    /** Relations between layers follow the layers, so a cycle can only arise among shapes of one layer. */
    private static List<Hyperedge> withinLayers(List<Hyperedge> hyperedges, Layers layers) {
        List<Hyperedge> parts = new ArrayList<>();
        for (Hyperedge hyperedge : hyperedges) {
            int[] shapes = hyperedge.shapes();
            boolean[] taken = new boolean[shapes.length];
            for (int first = 0; first < shapes.length; first++) {
                IntList positions = new IntList();
                IntList members = new IntList();
                for (int i = first; i < shapes.length; i++) {
                    if (!taken[i] && layers.of(shapes[i]) == layers.of(shapes[first])) {
                        taken[i] = true;
                        positions.add(i);
                        members.add(shapes[i]);
                    }
                }
                if (members.size() >= 3) {
                    parts.add(new Hyperedge(
                            members.toArray(), (a, b) -> hyperedge.relation(positions.get(a), positions.get(b))));
                }
            }
        }
        return parts;
    }

    private void restorePreferences(List<Hyperedge> hyperedges) {
        DisjointSets conflicts = new DisjointSets(relations.size());
        boolean[] constrained = new boolean[relations.size()];
        for (Hyperedge hyperedge : hyperedges) {
            for (int relation : hyperedge.relations()) {
                conflicts.join(hyperedge.relations()[0], relation);
                constrained[relation] = true;
            }
        }
        int[] conflictOf = conflicts.labels();
        for (int i = 0; i < conflictOf.length; i++) {
            firstOnTop[i] = constrained[i] ? firstOnTop[i] : wanted[i];
            conflictOf[i] = constrained[i] ? conflictOf[i] : -1;
        }
        FlipSearch search = new FlipSearch(relations, hyperedges, wanted, firstOnTop);
        for (int[] conflict : Buckets.of(conflictOf, conflicts.count())) {
            improveLocally(conflict, search);
            int[] overruled = overruled(conflict);
            if (overruled.length > 0 && overruled.length <= MOST_OVERRULED_FOR_EXACT_SEARCH) {
                search.improve(overruled, true, STEPS_FOR_A_CONFLICT);
            }
        }
    }

    /** Gives each overruled relation its way, heaviest first, if flipping lighter ones nearby makes room for it. */
    private void improveLocally(int[] conflict, FlipSearch search) {
        boolean improved = true;
        for (int round = 0; improved && round < MOST_ROUNDS; round++) {
            improved = false;
            for (int relation : overruled(conflict)) {
                Tasks.stopIfInterrupted();
                improved |= firstOnTop[relation] != wanted[relation]
                        && search.improve(new int[] {relation}, false, STEPS_FOR_A_RELATION);
            }
        }
    }

    private int[] overruled(int[] conflict) {
        List<Integer> overruled = new ArrayList<>();
        for (int relation : conflict) {
            if (firstOnTop[relation] != wanted[relation]) {
                overruled.add(relation);
            }
        }
        overruled.sort(
                Comparator.comparingLong(relation -> -relations.get(relation).preference().weight));
        return overruled.stream().mapToInt(relation -> relation).toArray();
    }

    /** Overruling may have broken cycles. Relations without a preference then follow the new layers, and weave less. */
    private void straighten(int shapeCount) {
        Layers layers = new Layers(shapeCount, relations, firstOnTop, false);
        for (int i = 0; i < firstOnTop.length; i++) {
            int rise = layers.of(relations.get(i).first())
                    - layers.of(relations.get(i).second());
            firstOnTop[i] = rise == 0 ? firstOnTop[i] : rise > 0;
        }
    }
}
