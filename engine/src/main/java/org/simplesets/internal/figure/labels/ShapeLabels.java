package org.simplesets.internal.figure.labels;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.simplesets.drawing.Drawing;
import org.simplesets.drawing.Shape;
import org.simplesets.internal.figure.guides.Arrow;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.internal.figure.views.MarkerPlaces;
import org.simplesets.internal.figure.views.Occupancy;
import org.simplesets.render.Path;

/**
 * Writes each category's name at its largest shape. Names that read well without a leader take their places first, from
 * the largest shape down; the others then find a way between them.
 */
public final class ShapeLabels {
    private static final int MOST_LABELS = 200;

    /** What the shortest leader costs, and a little more. A dearer place is taken only once leaders were tried. */
    private static final double CHEAP = 2.2;

    private final List<Mark> above = new ArrayList<>();
    private final List<Mark> underMarkers = new ArrayList<>();

    /** Labels those of some categories that find room in a view, and takes them out of the set. */
    public ShapeLabels(DataView data, Set<String> unlabelled, Looks looks) {
        Drawing drawing = data.drawing();
        List<Shape> shapes = data.shapes();
        Occupancy occupancy = data.occupancy();
        Lettering lettering = data.lettering();
        double em = data.em();
        Set<String> seen = new HashSet<>();
        List<Shape> largest = shapes.stream()
                .sorted(Comparator.comparingInt(shape -> -MarkerPlaces.sizeOf(shape, drawing)))
                .filter(shape -> unlabelled.contains(shape.category()) && seen.add(shape.category()))
                .limit(MOST_LABELS)
                .toList();
        List<LabelPlace> taken = new ArrayList<>();
        for (boolean mayLead : new boolean[] {false, true}) {
            for (Shape shape : largest.stream()
                    .filter(each -> unlabelled.contains(each.category()))
                    .toList()) {
                Look look = looks.of(shape.category());
                String number = looks.number(look);
                LabelPlace place = new LabelSearch(data, shape, taken)
                        .best(number.isEmpty() ? lettering.line(look.name()) : number, lettering, mayLead);
                if (place != null && (mayLead || place.cost() < CHEAP)) {
                    taken.add(place);
                    unlabelled.remove(shape.category());
                }
            }
        }
        for (LabelPlace place : taken) {
            occupancy.take(place.box());
            add(place, occupancy.groundAt(place.box(), lettering.paper()), lettering, em);
        }
    }

    private void add(LabelPlace place, Paper ground, Lettering lettering, double em) {
        Line2D leader = place.leader();
        if (leader != null) {
            Path.Builder line = Path.builder();
            line.move(leader.getX1(), leader.getY1());
            line.line(leader.getX2(), leader.getY2());
            above.addAll(Arrow.cased(
                    List.of(new Mark.Outline(line.build(), lettering.paper().line(em))), lettering.paper(), em));
        }
        (place.isUnderMarkers() ? underMarkers : above)
                .addAll(lettering.setWithHalo(place.lines(), place.box(), place.size(), ground));
    }

    /** The names that lie between the shapes and the markers, so that they hide no point. */
    public List<Mark> underMarkers() {
        return underMarkers.isEmpty() ? List.of() : List.of(new Mark.Group("labels", underMarkers));
    }

    /** The others, which are clear of all markers but dots. */
    public Mark above() {
        return new Mark.Group("labels", above);
    }
}
