package org.simplesets.io.internal.geojson;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * Lays rings on the globe out in the flat plane of longitude and latitude. A ring that crosses 180° is laid out once
 * for each side; what then lies between ±180° is the polygon cut at the antimeridian, as RFC 7946 wants it.
 */
final class Globe {
    /** The ring around all longitudes and latitudes. */
    static final List<Vector2D> WORLD =
            List.of(Vector2D.of(-180, -90), Vector2D.of(180, -90), Vector2D.of(180, 90), Vector2D.of(-180, 90));

    private Globe() {}

    /**
     * The copies of a ring that reach between ±180°. Its longitudes are in that range, and its edges are short.
     *
     * @param outer whether what it encloses is on its left, unlike a hole
     */
    static List<List<Vector2D>> layOut(List<Vector2D> ring, boolean outer) {
        int size = ring.size();
        // How often the ring has passed 180° eastwards on the way to each vertex, and back to the first.
        int[] turns = new int[size + 1];
        int least = 0;
        int most = 0;
        for (int i = 1; i <= size; i++) {
            double jump = ring.get(i % size).getX() - ring.get(i - 1).getX();
            turns[i] = turns[i - 1] + (jump < -180 ? 1 : jump > 180 ? -1 : 0);
            least = Math.min(least, turns[i]);
            most = Math.max(most, turns[i]);
        }
        List<List<Vector2D>> copies = new ArrayList<>();
        for (int shift = -most; shift <= -least; shift++) {
            List<Vector2D> copy = new ArrayList<>();
            for (int i = 0; i < (turns[size] == 0 ? size : size + 1); i++) {
                Vector2D vertex = ring.get(i % size);
                copy.add(Vector2D.of(vertex.getX() + 360 * (turns[i] + shift), vertex.getY()));
            }
            if (turns[size] != 0) {
                closeOverPole(copy, (turns[size] > 0) == outer ? 90 : -90);
            }
            copies.add(copy);
        }
        return copies;
    }

    /** A ring that goes round the globe holds a pole. The sides added here cancel between the copies. */
    private static void closeOverPole(List<Vector2D> path, double pole) {
        path.add(Vector2D.of(path.get(path.size() - 1).getX(), pole));
        path.add(Vector2D.of(path.get(0).getX(), pole));
    }
}
