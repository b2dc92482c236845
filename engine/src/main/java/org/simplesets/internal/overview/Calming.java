package org.simplesets.internal.overview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.simplesets.geometry.proximity.KdTree;
import org.simplesets.internal.parallel.Tasks;

/**
 * Takes the inflections out of the rings of one category. A <i>bend</i> is a run of turns to one side: a bump if it
 * turns left, a dent if right. The slightest bends give way to their chords first, as long as they are slight enough.
 * A large bend keeps all its posts, so what is round stays round.
 */
final class Calming {
    /** What a bend may be and still go. */
    interface Limits {
        /** The size of the largest dent that is filled between two posts. */
        double dent(Post from, Post to);

        /** The height of the largest bump that is cut off there. */
        double bump(Post from, Post to);

        /**
         * Whether a dent holds points of the category, and no others. Then it is no void, and may be twice as large.
         */
        boolean isOwnFringe(Ring dent);

        boolean mayFill(Ring dent);
    }

    /** The places in a ring of a bend's ends, which stay, and its size as a share of the limit. */
    private record Bend(int from, int to, boolean isDent, double size) {}

    /** The allowed size grows to the limit in so many steps. */
    private static final int STEPS = 6;

    /** The cosine of a turn of about 65 degrees. */
    private static final double SHARP = 0.4;

    /** Of all the category's rings, with how often each is still passed. */
    private final List<Post> posts;

    private final Map<Post, Integer> passes = new HashMap<>();
    private final KdTree tree;

    Calming(List<Ring> all) {
        posts = all.stream().flatMap(ring -> ring.posts().stream()).toList();
        posts.forEach(post -> passes.merge(post, 1, Integer::sum));
        tree = new KdTree(
                posts.stream().mapToDouble(Post::x).toArray(),
                posts.stream().mapToDouble(Post::y).toArray());
    }

    Ring of(Ring given, Limits limits) {
        int[] kept = IntStream.range(0, given.size()).toArray();
        for (int step = 1; step <= STEPS; step++) {
            double allowed = (double) step * step / (STEPS * STEPS);
            for (int before = 0; before != kept.length; ) {
                Tasks.stopIfInterrupted();
                before = kept.length;
                kept = straightened(given, kept, allowed, limits);
            }
        }
        return ring(given, kept);
    }

    private static Ring ring(Ring given, int[] kept) {
        return new Ring(IntStream.of(kept).mapToObj(given::at).toList());
    }

    /** Takes out some bends up to a size, no two of which touch. */
    private int[] straightened(Ring given, int[] kept, double allowed, Limits limits) {
        Ring ring = ring(given, kept);
        int size = ring.size();
        boolean[] touched = new boolean[size];
        boolean[] gone = new boolean[size];
        int left = size;
        List<Bend> bends = bends(given, kept, ring, limits);
        bends.removeIf(bend -> !(bend.size <= allowed));
        bends.sort(Comparator.comparingDouble(Bend::size));
        for (Bend bend : bends) {
            int inner = bend.to - bend.from - 1;
            if (left - inner >= 3
                    && IntStream.rangeClosed(bend.from, bend.to).noneMatch(i -> touched[i % size])
                    && mayGo(ring, bend, limits)) {
                boolean closes = ring.at(bend.from).equals(ring.at(bend.to));
                for (int i = bend.from; i <= bend.to; i++) {
                    touched[i % size] = true;
                    if (i > bend.from && (i < bend.to || closes)) {
                        gone[i % size] = true;
                        passes.merge(ring.at(i), -1, Integer::sum);
                        left--;
                    }
                }
            }
        }
        return IntStream.range(0, size).filter(i -> !gone[i]).map(i -> kept[i]).toArray();
    }

    /** A sharp corner of a dent is a bend by itself too, so that a slit closes from its end. */
    private static List<Bend> bends(Ring given, int[] kept, Ring ring, Limits limits) {
        int size = ring.size();
        boolean[] turnsLeft = new boolean[size];
        for (int i = 0; i < size; i++) {
            turnsLeft[i] = turnsLeft(ring.at(i - 1), ring.at(i), ring.at(i + 1));
        }
        List<Bend> bends = new ArrayList<>();
        for (int from = 0; from < size; from++) {
            boolean isDent = !turnsLeft[(from + 1) % size];
            if (turnsLeft[from] == isDent) {
                int to = from + 2;
                while (turnsLeft[to % size] != isDent) {
                    to++;
                }
                bends.add(bend(given, kept, ring, from, to, isDent, limits));
            }
            if (isDent && cosine(ring.at(from), ring.at(from + 1), ring.at(from + 2)) < SHARP) {
                bends.add(bend(given, kept, ring, from, from + 2, true, limits));
            }
        }
        return bends;
    }

    private static Bend bend(Ring given, int[] kept, Ring ring, int from, int to, boolean isDent, Limits limits) {
        double height = height(given, kept[from], kept[to % kept.length]);
        double size = isDent
                ? Math.min(height, part(ring, from, to).width()) / limits.dent(ring.at(from), ring.at(to))
                : height / limits.bump(ring.at(from), ring.at(to));
        boolean isFringe = isDent && size > 1 && size <= 2 && limits.isOwnFringe(part(ring, from, to));
        return new Bend(from, to, isDent, isFringe ? size / 2 : size);
    }

    /** Straight on counts as right, so that it goes as a dent of no size. The tip of a chain turns left. */
    private static boolean turnsLeft(Post before, Post at, Post after) {
        int side = before.side(at, after.x(), after.y());
        return side > 0 || (side == 0 && !(cosine(before, at, after) > 0));
    }

    /** Of the turn at a post. */
    private static double cosine(Post before, Post at, Post after) {
        return ((at.x() - before.x()) * (after.x() - at.x()) + (at.y() - before.y()) * (after.y() - at.y()))
                / (before.distance(at) * at.distance(after));
    }

    /** How far the ring as it was given strays from a chord. So many slight steps cannot add up to a large one. */
    private static double height(Ring given, int from, int to) {
        double height = 0;
        for (int i = from + 1; i < (to > from ? to : to + given.size()); i++) {
            height = Math.max(
                    height,
                    given.at(from)
                            .distanceAlong(
                                    given.at(to), given.at(i).x(), given.at(i).y()));
        }
        return height;
    }

    private static Ring part(Ring ring, int from, int to) {
        return new Ring(IntStream.rangeClosed(from, to).mapToObj(ring::at).toList());
    }

    /** A chord must not cross any ring, so no other post may lie in the bend. */
    private boolean mayGo(Ring ring, Bend bend, Limits limits) {
        Ring part = part(ring, bend.from, bend.to);
        if (!bend.isDent && part.posts().subList(1, part.size() - 1).stream().anyMatch(post -> passesOf(post) > 1)) {
            return false;
        }
        return isSimple(part, bend.isDent)
                && !part.holdsAny(
                        tree, i -> passesOf(posts.get(i)) > 0 && !part.posts().contains(posts.get(i)))
                && (!bend.isDent || limits.mayFill(part));
    }

    /** A bend that curls past its own chord encloses nothing. */
    private static boolean isSimple(Ring part, boolean isDent) {
        return part.posts().stream()
                .allMatch(post -> part.at(0).side(part.at(-1), post.x(), post.y()) != (isDent ? -1 : 1));
    }

    private int passesOf(Post post) {
        return passes.getOrDefault(post, 0);
    }
}
