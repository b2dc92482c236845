package org.simplesets.internal.overview;

import java.util.Arrays;
import java.util.List;
import org.simplesets.geometry.index.IntList;
import org.simplesets.internal.cover.CoverRadii;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.survey.Survey;
import org.simplesets.internal.survey.Targets;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Pattern;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/**
 * Gives each territory the points of its category that lie in it, and makes a pattern of it. A point that a smaller
 * shape would hide stays loose, unless it is a corner.
 */
final class Members {
    private static final int LOOSE = -1;

    private final Ground ground;
    private final Survey survey;
    private final Points points;
    private final List<Territory> territories;
    private final int[] homes;

    /** The territories run from the smallest to the largest. */
    Members(Ground ground, List<Territory> territories) {
        this.ground = ground;
        this.territories = territories;
        survey = ground.survey;
        points = survey.points();
        homes = new int[points.size()];
        Arrays.fill(homes, LOOSE);
        for (int home = 0; home < territories.size(); home++) {
            gather(home);
        }
        for (int home = 0; home < territories.size(); home++) {
            for (Post corner : territories.get(home).corners()) {
                for (int point : survey.pointsIn(corner.cell(), territories.get(home).category)) {
                    homes[point] = points.x(point) == corner.x() && points.y(point) == corner.y() ? home : homes[point];
                }
            }
        }
    }

    private void gather(int home) {
        Tasks.stopIfInterrupted();
        Territory territory = territories.get(home);
        // No point is farther from the middle of its cell, so most cells are decided as a whole.
        double spread = 1.5 * Targets.GRAIN * survey.millimetre();
        for (int cell : survey.cellsOf(territory.category)) {
            double x = survey.planeX(cell);
            double y = survey.planeY(cell);
            double distance = territory.distanceTo(x, y, spread);
            if (distance > spread) {
                continue;
            }
            double reach = spread + ground.clearance;
            List<Territory> above = territories.subList(0, home).stream()
                    .filter(other -> other.distanceTo(x, y, reach) < reach)
                    .toList();
            for (int point : survey.pointsIn(cell, territory.category)) {
                if (homes[point] == LOOSE
                        && (distance < -spread || territory.covers(points.x(point), points.y(point)))
                        && (above.isEmpty() || !isHidden(point, above))) {
                    homes[point] = home;
                }
            }
        }
    }

    private boolean isHidden(int point, List<Territory> above) {
        return above.stream()
                .anyMatch(
                        other -> other.distanceTo(points.x(point), points.y(point), ground.clearance) < ground.clearance
                                && ground.isForeign(other, point));
    }

    Partition partition(Execution execution) {
        Points shaped = points.withLoose(point -> homes[point] == LOOSE);
        IntList[] members = IntList.array(territories.size());
        int[] places = new int[homes.length];
        for (int point = 0, place = 0; point < homes.length; point++) {
            if (homes[point] != LOOSE) {
                members[homes[point]].add(place);
                places[point] = place++;
            }
        }
        return Partition.of(shaped, Tasks.map(execution, "measuring", members.length, home -> {
            Pattern pattern = pattern(territories.get(home), members[home].toArray(), places);
            return pattern.withCoverRadius(CoverRadii.of(shaped, pattern));
        }));
    }

    private static Pattern pattern(Territory territory, int[] members, int[] places) {
        if (territory.outer.size() == 1) {
            return Pattern.point(members);
        }
        if (territory.holes.isEmpty() && territory.outer.isConvex()) {
            return Pattern.island(members);
        }
        int[] face = territory.asOneRing().stream()
                .mapToInt(post -> places[post.point()])
                .toArray();
        return Pattern.graph(members, List.of(), List.of(face));
    }
}
