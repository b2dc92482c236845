package org.simplesets.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.TunableMethod;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** A method that SimpleSets is compared with, or a caller's own that can be tuned. */
public final class OtherTechnique extends Technique {
    private static final int MOST_TRIES = 12;

    private final TunableMethod method;
    private final int minPoints;

    /** Whether its radius is ours, and so may give way where the points cannot take it. */
    private final boolean mayRescale;

    public OtherTechnique(TunableMethod method, int minPoints) {
        this(method, minPoints, false);
    }

    private OtherTechnique(TunableMethod method, int minPoints, boolean mayRescale) {
        this.method = method;
        this.minPoints = minPoints;
        this.mayRescale = mayRescale;
    }

    /** A method does not tell its own, so the survey stays on the caller's thread. */
    @Override
    public Execution execution() {
        return Execution.sequential();
    }

    @Override
    OptionalDouble radius() {
        return method.radius();
    }

    @Override
    boolean allowsOverview() {
        return false;
    }

    @Override
    Sketch inFull(ViewPlan view, List<Bounds2D> enlarged, OptionalDouble shared) {
        boolean takesShared = shared.isPresent() && method.radius().isEmpty();
        TunableMethod asked = takesShared ? method.withRadius(shared.getAsDouble()) : method;
        Thinning thinning = new Thinning(view.points, view::survey, enlarged);
        double radius = enlarged.isEmpty()
                ? 0
                : asked.radius()
                        .orElseGet(() -> RadiusChoice.of(view.surveyOfAny().get()));
        Points points = thinning.isSurelyNeeded(radius) ? thinning.thinned(radius) : view.points;
        List<Choice> chosen = new ArrayList<>();
        if (takesShared) {
            chosen.add(Choice.of(Setting.RADIUS, shared.getAsDouble()));
        }
        return Sketch.of(draw(asked, points, chosen), chosen.stream().distinct().toList());
    }

    @Override
    Sketch inOverview(ViewPlan view, Partition territories, double radius) {
        Points points = SmallShapes.without(territories, minPoints).points();
        List<Choice> chosen = new ArrayList<>();
        Drawing drawing = points.size() == 0
                ? SmallShapes.none(points, radius).withMethod(method.name())
                : new OtherTechnique(method, 1, mayRescale).draw(method.withRadius(radius), points, chosen);
        return Sketch.of(drawing, chosen);
    }

    private Drawing draw(TunableMethod first, Points points, List<Choice> chosen) {
        TunableMethod tried = first;
        for (int tries = 1; ; tries++) {
            try {
                Drawing drawing = tried.draw(points, chosen::add);
                TunableMethod settled = settled(tried, chosen);
                return SmallShapes.without(drawing, minPoints, settled::draw);
            } catch (RefusedException refusal) {
                Notice.Kind kind = refusal.notice().kind();
                if (!mayRescale
                        || tries == MOST_TRIES
                        || (kind != Notice.Kind.TOO_CROWDED && kind != Notice.Kind.TOO_FINE)) {
                    throw refusal;
                }
                tried = tried.scaled(kind == Notice.Kind.TOO_FINE ? 4 : 0.5);
            }
        }
    }

    private static TunableMethod settled(TunableMethod method, List<Choice> chosen) {
        TunableMethod settled = method;
        for (Choice choice : chosen) {
            settled = settled.with(choice);
        }
        return settled;
    }

    @Override
    Technique forInset(ViewPlan view, double radius, Drawing main, List<Choice> chosen) {
        return new OtherTechnique(settled(method, chosen).scaled(radius / main.radius()), minPoints, true);
    }
}
