package org.simplesets.internal.overview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.survey.Survey;
import org.simplesets.internal.survey.Targets;
import org.simplesets.run.Execution;

/**
 * Settles the territories of all categories among each other. They are fenced twice: first each by itself, and then
 * without the posts that stand so near to a rival that its shape would be cut out around them. Both sides give way to
 * the middle line, so their shapes meet there without a seam and without scallops.
 */
final class Territories {
    /**
     * A shape must say this share of what each would, if the page were full of equal ones. Any will do while the page
     * is less than a third full.
     */
    private static final double LEAST_SAY = 0.35;

    private final Ground ground;
    private final Survey survey;
    private final List<Claim> claims;
    private final Execution execution;

    /** What the cells of a territory say for it: in nats, and in rows as a page shows them. */
    private record Worth(Territory territory, double evidence, double ink, boolean leads) {}

    Territories(Ground ground, List<Claim> claims, Execution execution) {
        this.ground = ground;
        this.claims = claims;
        this.execution = execution;
        survey = ground.survey;
    }

    /** From the smallest to the largest. */
    List<Territory> settled() {
        List<Posts> posts = Tasks.map(execution, "fencing", claims.size(), i -> new Posts(claims.get(i), ground));
        double[] held = new double[survey.cells()];
        claims.forEach(claim -> IntStream.of(claim.cells).forEach(cell -> held[cell] = Double.POSITIVE_INFINITY));
        List<Territory> first = shown(Tasks.map(
                        execution,
                        "fencing",
                        claims.size(),
                        i -> new Fencing(claims.get(i), ground, posts.get(i).cover, held).territories(posts.get(i).all))
                .stream()
                .flatMap(List::stream)
                .toList());
        Arrays.fill(held, 0);
        for (Territory territory : first) {
            IntStream.of(ground.cellsNear(territory, ground.radius))
                    .filter(claims.get(territory.category)::has)
                    .forEach(cell -> held[cell] = territory.area);
        }
        // The largest lie lowest. They come last, when it is known where the shapes above them end.
        List<Integer> order = IntStream.range(0, first.size())
                .mapToObj(i -> first.get(first.size() - 1 - i).category)
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(order);
        List<Territory> settled = new ArrayList<>();
        for (int category : order) {
            Fencing fencing = new Fencing(claims.get(category), ground, posts.get(category).cover, held);
            settled.addAll(afterGivingWay(fencing, posts.get(category).all, first, settled));
        }
        return shown(settled);
    }

    private List<Territory> afterGivingWay(
            Fencing fencing, List<Post> posts, List<Territory> all, List<Territory> settled) {
        List<Post> staying = new ArrayList<>();
        List<Post> leaving = new ArrayList<>();
        for (Post post : posts) {
            all.stream()
                    .filter(home -> home.category == fencing.category() && home.covers(post.x(), post.y()))
                    .findFirst()
                    .ifPresent(
                            home -> (mustGiveWay(post, home, all) || isUnder(post, home, settled) ? leaving : staying)
                                    .add(post));
        }
        List<Territory> withdrawn = fencing.territories(staying);
        // Where a pure territory would lose a point from sight, a cut-out is the lesser evil.
        leaving.removeIf(post -> (fencing.isNoisy() && !withdrawn.isEmpty())
                || withdrawn.stream()
                        .anyMatch(own -> own.distanceTo(post.x(), post.y(), ground.radius) <= ground.radius));
        return staying.addAll(leaving) ? fencing.territories(staying) : withdrawn;
    }

    private boolean isUnder(Post post, Territory home, List<Territory> settled) {
        return settled.stream()
                .anyMatch(other -> other.area < home.area
                        && other.distanceTo(post.x(), post.y(), ground.clearance) < ground.clearance
                        && ground.isForeign(other, post.point()));
    }

    private boolean mustGiveWay(Post post, Territory home, List<Territory> all) {
        for (Territory rival : all) {
            double distance = rival.category == home.category
                    ? Double.POSITIVE_INFINITY
                    : rival.distanceTo(post.x(), post.y(), ground.clearance);
            // One that lies on the ground of a larger territory is stacked on it.
            if (distance < ground.clearance
                    && distance - home.distanceTo(post.x(), post.y(), 0) < ground.clearance
                    && !(rival.area > home.area
                            && (distance < 0 || claims.get(rival.category).has(post.cell())))
                    && ground.isForeign(rival, post.point())) {
                return true;
            }
        }
        return false;
    }

    /** Keeps what is no chance, is true, and is among the few that say most. */
    private List<Territory> shown(List<Territory> fenced) {
        List<Territory> all = fenced.stream()
                .sorted(Comparator.comparingDouble(territory -> territory.area))
                .toList();
        double price = 1.2 * StrictMath.log(survey.cells());
        boolean[] covered = new boolean[survey.cells()];
        List<Worth> ranked = new ArrayList<>();
        for (Territory territory : all) {
            int[] cells = ground.cellsNear(territory, Targets.GRAIN * survey.millimetre());
            Worth worth = worth(territory, cells, covered);
            if (worth.evidence > price && worth.leads) {
                ranked.add(worth);
                IntStream.of(cells).filter(claims.get(territory.category)::has).forEach(cell -> covered[cell] = true);
            }
        }
        ranked.sort(Comparator.comparingDouble(worth -> -worth.ink));
        int most = survey.mostShapes();
        double least = LEAST_SAY * ranked.stream().mapToDouble(Worth::ink).sum() / most;
        Set<Integer> named = new HashSet<>();
        List<Territory> shown = new ArrayList<>();
        for (Worth worth : ranked) {
            // A category's best territory is all that tells where it is, so it has more right to the page.
            boolean isBest = named.add(worth.territory.category);
            if (isBest ? shown.size() < 1.5 * most : shown.size() < (worth.ink > least ? most : most / 3)) {
                shown.add(worth.territory);
            }
        }
        shown.sort(Comparator.comparingDouble(territory -> territory.area));
        return shown;
    }

    /** It leads if no category has more rows in it, but for those under smaller territories. */
    private Worth worth(Territory territory, int[] cells, boolean[] covered) {
        Claim claim = claims.get(territory.category);
        int[] rows = new int[claims.size()];
        double evidence = 0;
        for (int cell : cells) {
            evidence += covered[cell] ? Math.max(0, claim.evidence(cell)) : claim.evidence(cell);
            boolean isInside = claim.has(cell) || territory.covers(survey.planeX(cell), survey.planeY(cell));
            for (int tally = survey.firstTally(cell); isInside && tally < survey.firstTally(cell + 1); tally++) {
                int category = survey.category(tally);
                rows[category] += covered[cell] && category != claim.category ? 0 : survey.size(tally);
            }
        }
        int own = rows[claim.category];
        boolean leads = survey.hasSharedRows()
                || IntStream.of(rows).filter(count -> count >= own).count() == 1;
        return new Worth(
                territory, evidence, IntStream.of(cells).mapToDouble(claim::ink).sum(), own > 2 && leads);
    }
}
