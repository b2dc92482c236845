package org.simplesets.internal.figure.underlay;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * The land, lakes and borders of Natural Earth (public domain) at one of its scales. A file is read when it is first
 * needed; engine/src/basemap/make.py makes them.
 *
 * <p>A file is gzipped whole numbers, each zigzagged and in groups of seven bits: the number of features; for each its
 * kind and its number of paths; for each path its number of vertices, and each vertex's steps east and north from the
 * last.
 */
enum NaturalEarth {
    COARSE("110m"),
    MEDIUM("50m"),
    FINE("10m");

    private static final double STEPS_PER_DEGREE = 500;
    private static final Map<NaturalEarth, List<Feature>> READ = new ConcurrentHashMap<>();

    enum Kind {
        LAND,
        /** Antarctica, whose ring runs down to the pole along a seam that is no coast. */
        POLAR_LAND,
        LAKE,
        LINE
    }

    /** Longitudes may run on past ±180. */
    private record Feature(Kind kind, List<int[]> paths, Bounds2D bounds) {}

    private final String scale;

    NaturalEarth(String scale) {
        this.scale = scale;
    }

    /** The paths of each feature of a kind that may reach into a window of longitudes and latitudes. */
    List<List<List<Vector2D>>> features(Kind kind, Bounds2D window) {
        return READ.computeIfAbsent(this, NaturalEarth::read).stream()
                .filter(feature ->
                        feature.kind == kind && MapWindow.turns(window).stream().anyMatch(feature.bounds::intersects))
                .map(feature ->
                        feature.paths.stream().map(NaturalEarth::vertices).toList())
                .toList();
    }

    private static List<Vector2D> vertices(int[] steps) {
        List<Vector2D> vertices = new ArrayList<>(steps.length / 2);
        for (int i = 0; i < steps.length; i += 2) {
            vertices.add(Vector2D.of(steps[i] / STEPS_PER_DEGREE, steps[i + 1] / STEPS_PER_DEGREE));
        }
        return vertices;
    }

    private List<Feature> read() {
        try (InputStream in = new GZIPInputStream(requireNonNull(
                NaturalEarth.class.getResourceAsStream("natural-earth-" + scale + ".gz"),
                "the jar has lost its basemap"))) {
            ByteBuffer numbers = ByteBuffer.wrap(in.readAllBytes());
            List<Feature> features = new ArrayList<>();
            for (int left = next(numbers); left > 0; left--) {
                Kind kind = Kind.values()[next(numbers)];
                List<int[]> paths = new ArrayList<>();
                for (int count = next(numbers); count > 0; count--) {
                    int[] steps = new int[2 * next(numbers)];
                    Arrays.setAll(steps, i -> next(numbers) + (i < 2 ? 0 : steps[i - 2]));
                    paths.add(steps);
                }
                features.add(new Feature(kind, paths, Bounds2D.from(vertices(paths.get(0)))));
            }
            return features;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int next(ByteBuffer numbers) {
        int zigzag = 0;
        for (int shift = 0, group = 128; group >= 128; shift += 7) {
            group = numbers.get() & 255;
            zigzag |= (group & 127) << shift;
        }
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }
}
