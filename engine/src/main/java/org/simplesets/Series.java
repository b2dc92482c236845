package org.simplesets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.simplesets.internal.plan.Request;
import org.simplesets.internal.plan.SeriesPlan;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/**
 * Data sets whose plots are to be compared, such as the groups of one table. Given to {@link PlotBuilder#series}, it
 * lets them share their plane, their level of detail, their radius and their main view. Those are chosen once, when
 * first needed. It serves any number of threads.
 */
public final class Series {
    /** Where all members lie, and what was chosen of that. */
    record Basis(Points whole, List<Choice> choices) {}

    private record Key(PlaneSettings plane, Request request) {}

    private final List<Dataset> members;
    private final Dataset whole;
    private final Map<PlaneSettings, Basis> bases = new HashMap<>();
    private final Map<Key, SeriesPlan> plans = new HashMap<>();

    private Series(List<Dataset> members) {
        this.members = members;
        whole = members.size() == 1 ? members.get(0) : united(members);
    }

    /**
     * {@return the series of some data sets} One alone serves to compare methods at the same radius.
     *
     * @param members the data sets, in any order
     * @throws IllegalArgumentException if there are none
     * @throws RefusedException if some are in longitude and latitude, and others are not
     */
    public static Series of(Collection<Dataset> members) {
        if (members.isEmpty()) {
            throw new IllegalArgumentException("a series needs at least one data set");
        }
        if (members.stream()
                        .map(member -> member.coordinates().isLonLat())
                        .distinct()
                        .count()
                > 1) {
            throw new RefusedException(Notice.of(Notice.Kind.BAD_VALUE, "maps and charts cannot share a scale"));
        }
        return new Series(List.copyOf(members));
    }

    private static Dataset united(List<Dataset> members) {
        Points.Builder all = Points.builder();
        for (Dataset member : members) {
            Points rows = member.rows().includingBackground();
            for (int row = 0; row < rows.size(); row++) {
                all.add(rows.x(row), rows.y(row), rows.category(row));
            }
        }
        return Dataset.of(all.build(), members.get(0).coordinates());
    }

    boolean hasOneMember() {
        return members.size() == 1;
    }

    synchronized Basis basis(PlaneSettings plane) {
        return bases.computeIfAbsent(plane, key -> {
            List<Choice> choices = new ArrayList<>();
            Points all = plane.points(whole, choices::add);
            return new Basis(all, List.copyOf(choices));
        });
    }

    synchronized SeriesPlan plan(PlaneSettings plane, Request request, Execution execution) {
        Points all = basis(plane).whole();
        return plans.computeIfAbsent(
                new Key(plane, request),
                key -> new SeriesPlan(
                        all,
                        members.stream().map(member -> member.in(all.plane())).toList(),
                        request,
                        execution));
    }
}
