package org.simplesets.internal.overview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.simplesets.geometry.index.DisjointSets;
import org.simplesets.geometry.index.IntList;
import org.simplesets.geometry.pointset.Delaunay;

/**
 * Joins the posts of a category by those Delaunay edges and triangles that are allowed, and walks around the result.
 * A chain of edges without triangles is walked on both sides.
 */
final class Fence {
    /** What may be spanned. */
    interface Rules {
        boolean mayLink(Post from, Post to);

        /** For a triangle of three links. */
        boolean mayFill(Ring triangle);

        /** For a link that has no triangle on either side. */
        boolean mayStandAlone(Post from, Post to);
    }

    private final List<Post> posts;

    /** For each post, the ends of the edges from it that have no triangle on their right. */
    private final IntList[] outgoing;

    private final IntList[] walked;
    private final DisjointSets joined;
    private final IntList linked = new IntList();

    private Fence(List<Post> posts) {
        this.posts = posts;
        outgoing = IntList.array(posts.size());
        walked = IntList.array(posts.size());
        joined = new DisjointSets(posts.size());
    }

    /** For each connected part its outer ring, and then its holes. All have the part on their left. */
    static List<List<Ring>> of(List<Post> posts, Rules rules) {
        Fence fence = new Fence(posts);
        fence.join(rules);
        fence.dropBare(rules);
        return fence.rings();
    }

    private void join(Rules rules) {
        Delaunay delaunay = Delaunay.of(
                posts.stream().mapToDouble(Post::x).toArray(),
                posts.stream().mapToDouble(Post::y).toArray());
        int[] ends = delaunay.edges();
        for (int i = 0; i < ends.length; i += 2) {
            if (rules.mayLink(posts.get(ends[i]), posts.get(ends[i + 1]))) {
                outgoing[ends[i]].add(ends[i + 1]);
                outgoing[ends[i + 1]].add(ends[i]);
                linked.add(ends[i]);
                linked.add(ends[i + 1]);
            }
        }
        int[] corners = delaunay.triangles();
        for (int i = 0; i < corners.length; i += 3) {
            int a = corners[i];
            int b = corners[i + 1];
            int c = corners[i + 2];
            if (place(outgoing[b], a) >= 0
                    && place(outgoing[c], b) >= 0
                    && place(outgoing[a], c) >= 0
                    && rules.mayFill(new Ring(List.of(posts.get(a), posts.get(b), posts.get(c))))) {
                remove(outgoing[b], a);
                remove(outgoing[c], b);
                remove(outgoing[a], c);
            }
        }
    }

    /** Drops the edges that have no triangle and cannot stand without one. The others join their ends. */
    private void dropBare(Rules rules) {
        for (int i = 0; i < linked.size(); i += 2) {
            int a = linked.get(i);
            int b = linked.get(i + 1);
            if (place(outgoing[a], b) >= 0
                    && place(outgoing[b], a) >= 0
                    && !rules.mayStandAlone(posts.get(a), posts.get(b))) {
                remove(outgoing[a], b);
                remove(outgoing[b], a);
            } else {
                joined.join(a, b);
            }
        }
    }

    private static int place(IntList list, int value) {
        int place = list.size() - 1;
        while (place >= 0 && list.get(place) != value) {
            place--;
        }
        return place;
    }

    private static void remove(IntList list, int value) {
        list.set(place(list, value), list.get(list.size() - 1));
        list.removeLast();
    }

    private List<List<Ring>> rings() {
        Map<Integer, List<Ring>> parts = new TreeMap<>();
        int[] labels = joined.labels();
        int[] sizes = new int[posts.size()];
        for (int label : labels) {
            sizes[label]++;
        }
        for (int post = 0; post < posts.size(); post++) {
            List<Ring> rings = parts.computeIfAbsent(labels[post], unused -> new ArrayList<>());
            for (int next : outgoing[post].toArray()) {
                if (place(walked[post], next) < 0) {
                    rings.add(walk(post, next));
                }
            }
            if (sizes[labels[post]] == 1) {
                rings.add(new Ring(List.of(posts.get(post))));
            }
        }
        parts.values().forEach(rings -> rings.sort(Comparator.comparingDouble(ring -> -ring.area())));
        return List.copyOf(parts.values());
    }

    private Ring walk(int first, int second) {
        List<Post> ring = new ArrayList<>();
        int from = first;
        int to = second;
        while (place(walked[from], to) < 0) {
            walked[from].add(to);
            ring.add(posts.get(from));
            int next = sharpestRight(from, to);
            from = to;
            to = next;
        }
        return new Ring(ring);
    }

    /** The first way on, counter-clockwise from the way back, which itself comes last. */
    private int sharpestRight(int from, int at) {
        int best = outgoing[at].get(0);
        for (int other : outgoing[at].toArray()) {
            int order = Integer.compare(sector(from, at, other), sector(from, at, best));
            if (order < 0 || (order == 0 && side(at, other, best) > 0)) {
                best = other;
            }
        }
        return best;
    }

    /** Right, straight on, left or back. */
    private int sector(int from, int at, int to) {
        return to == from ? 2 : side(from, at, to);
    }

    private int side(int from, int to, int other) {
        return posts.get(from)
                .side(posts.get(to), posts.get(other).x(), posts.get(other).y());
    }
}
