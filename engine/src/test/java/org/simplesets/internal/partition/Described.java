package org.simplesets.internal.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.testdata.Sample;

/** Patterns as text that names places and not rows, so that different runs can be compared. */
final class Described {
    private Described() {}

    static Points points(Sample sample) {
        return Points.of(sample.xs(), sample.ys(), sample.categories());
    }

    static List<String> patterns(Partition partition) {
        Points points = partition.points();
        return partition.patterns().stream()
                .map(pattern -> pattern(
                        pattern.kind(),
                        points.category(pattern.pointAt(0)),
                        Arrays.stream(pattern.points())
                                .mapToObj(row -> new Coordinate(points.x(row), points.y(row)))
                                .distinct()
                                .toList(),
                        pattern.coverRadius().orElseThrow()))
                .toList();
    }

    static String pattern(Pattern.Kind kind, String category, List<Coordinate> at, double cover) {
        List<Coordinate> places = new ArrayList<>(at);
        if (kind != Pattern.Kind.BANK) {
            Collections.sort(places);
        } else if (at.get(0).compareTo(at.get(at.size() - 1)) > 0) {
            Collections.reverse(places);
        }
        List<String> texts =
                places.stream().map(place -> place.x + " " + place.y).toList();
        return String.format(Locale.ROOT, "%s %s %s %.8f", kind, category, texts, cover);
    }
}
