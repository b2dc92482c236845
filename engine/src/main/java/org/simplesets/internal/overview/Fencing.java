package org.simplesets.internal.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.simplesets.internal.survey.Survey;

/** Turns one category's claim into territories: it says what their borders may span, and how calm they must be. */
final class Fencing implements Fence.Rules {
    /** In spacings. Scattered points leave gaps this wide by chance, so the eye sees no void in them. */
    private static final double CHANCE_GAP = 2.6;

    /** A bend of this share of a territory's side does not change what its shape says. */
    private static final double SLIGHT = 0.06;

    private final Claim claim;
    private final Ground ground;
    private final double cover;

    /** For each cell, the area of the territory that holds it; 0 for none. */
    private final double[] held;

    /** From 0 for a pure claim to 1 for one with a fifth or more of other rows, whose border is mostly chance. */
    private final double noise;

    Fencing(Claim claim, Ground ground, double cover, double[] held) {
        this.cover = cover;
        this.claim = claim;
        this.ground = ground;
        this.held = held;
        Survey survey = ground.survey;
        double own = IntStream.of(claim.cells)
                .map(cell -> survey.count(cell, claim.category))
                .sum();
        noise = Math.min(
                1,
                5
                        * (1
                                - own
                                        / Math.max(
                                                1,
                                                IntStream.of(claim.cells)
                                                        .map(survey::rows)
                                                        .sum())));
    }

    int category() {
        return claim.category;
    }

    List<Territory> territories(List<Post> posts) {
        if (posts.isEmpty()) {
            return List.of();
        }
        List<Territory> rough = new ArrayList<>();
        for (List<Ring> rings : Fence.of(posts, this)) {
            Ring outer = rings.get(0);
            rough.add(new Territory(
                    claim.category,
                    outer,
                    rings.stream()
                            .skip(1)
                            .filter(hole -> isRealGap(hole, outer))
                            .toList()));
        }
        // What lies in a hole that was filled is a part of the territory around it.
        List<Territory> parts = rough.stream()
                .filter(part -> rough.stream().noneMatch(other -> other.area > part.area && other.surrounds(part)))
                .toList();
        Calming calming = new Calming(parts.stream().flatMap(Territory::rings).toList());
        return parts.stream()
                .map(part -> {
                    Calming.Limits limits = new Limits(part.area);
                    return new Territory(
                            claim.category,
                            calming.of(part.outer, limits),
                            part.holes.stream()
                                    .map(hole -> calming.of(hole, limits))
                                    .toList());
                })
                .toList();
    }

    /** Two shapes of one category with a narrower gap would look like one with a crack. */
    private boolean isCrack(Post from, Post to) {
        return from.distance(to) <= 2 * ground.radius + ground.calm / 2;
    }

    @Override
    public boolean mayLink(Post from, Post to) {
        return isCrack(from, to)
                || (from.distance(to) <= Math.min(2 * cover, CHANCE_GAP * spacing(from, to))
                        && claim.has(ground.cellBetween(from, to)));
    }

    @Override
    public boolean mayStandAlone(Post from, Post to) {
        return isCrack(from, to) || from.distance(to) <= 1.2 * Math.min(from.spacing(), to.spacing());
    }

    @Override
    public boolean mayFill(Ring triangle) {
        return !ground.hasAny(triangle, cell -> !claim.has(cell));
    }

    private static double spacing(Post from, Post to) {
        return (from.spacing() + to.spacing()) / 2;
    }

    /** A hole stays if it is wider than chance leaves, and large on the page and beside its territory. */
    private boolean isRealGap(Ring hole, Ring outer) {
        double spacing =
                hole.posts().stream().mapToDouble(Post::spacing).average().orElseThrow();
        double slight = Math.max(slight(outer.area()), spacing);
        return hole.holdsDisc(Math.min(1.5 * cover, 2 * slight));
    }

    /** The size of a bend that does not matter in a territory of some area. */
    private double slight(double area) {
        return Math.max(ground.calm, SLIGHT * Math.sqrt(Math.abs(area)));
    }

    /** Whether there are so many other rows in the claim that one more outside its shape is not missed. */
    boolean isNoisy() {
        return noise > 0.2;
    }

    /** For a territory of some area. */
    private final class Limits implements Calming.Limits {
        private final double area;

        Limits(double area) {
            this.area = area;
        }

        @Override
        public double dent(Post from, Post to) {
            double slight = slight(area) * (1 + 0.4 * noise);
            return Math.min(0.7 * cover, Math.max(slight, 0.9 * spacing(from, to)));
        }

        /** A point that is cut off a pure territory must stay well within its shape. In noise it is not missed. */
        @Override
        public double bump(Post from, Post to) {
            return 0.4 * ground.radius + 0.7 * noise * dent(from, to);
        }

        @Override
        public boolean isOwnFringe(Ring dent) {
            return !ground.hasAny(dent, cell -> !claim.has(cell))
                    && ground.hasAny(dent, cell -> dent.posts().stream().noneMatch(post -> post.cell() == cell));
        }

        /** It may run under a smaller territory, but takes no ground from a larger one. */
        @Override
        public boolean mayFill(Ring dent) {
            return dent.width() < bump(dent.at(0), dent.at(-1)) * (0.5 + noise)
                    || !ground.hasAny(dent, cell -> held[cell] > area && !claim.has(cell));
        }
    }
}
