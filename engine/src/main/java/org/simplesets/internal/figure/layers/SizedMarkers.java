package org.simplesets.internal.figure.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.MarkerRun;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.style.MarkerScale;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.internal.figure.views.MarkerAreas;
import org.simplesets.render.Style;

/** Paints markers whose areas show numbers. One of several categories has a sector for each, as large as its share. */
final class SizedMarkers {
    /** In points. A larger marker gets a rim of the paper's colour, which parts it from those beneath. */
    private static final double LEAST_RIMMED = 1.8;

    private SizedMarkers() {}

    static Mark of(DataView view, MarkerScale scale, Looks looks) {
        List<Mark> marks = new ArrayList<>();
        List<MarkerAreas.Pile> piles = view.piles();
        Viewport page = view.viewport();
        Paper paper = view.lettering().paper();
        for (int from = 0, to = 1; from < piles.size(); from = to++) {
            MarkerAreas.Pile pile = piles.get(from);
            double radius = scale.radiusOf(pile.number(), view.em());
            Style rim = Style.stroked(paper.halo(), paper.printable(DataStyle.THINNEST));
            if (pile.parts().size() > 1) {
                List<Look> sectors =
                        pile.parts().keySet().stream().map(looks::of).toList();
                marks.add(SharedMarker.of(
                        page.x(pile.x()),
                        page.y(pile.y()),
                        radius,
                        sectors,
                        look -> pile.parts().getOrDefault(look.category(), 0.0),
                        view.style(),
                        radius < LEAST_RIMMED ? null : rim));
                continue;
            }
            while (to < piles.size()
                    && piles.get(to).number() == pile.number()
                    && piles.get(to).parts().keySet().equals(pile.parts().keySet())) {
                to++;
            }
            Look look = looks.of(pile.parts().firstKey());
            Style fill = view.style().marker(look);
            double[] xy = piles.subList(from, to).stream()
                    .flatMapToDouble(own -> DoubleStream.of(page.x(own.x()), page.y(own.y())))
                    .toArray();
            marks.add(new MarkerRun(
                    look.category(),
                    look.symbol(),
                    radius,
                    radius < LEAST_RIMMED ? fill : new Style(fill.fill(), 1, rim.stroke(), rim.width()),
                    xy));
        }
        return new Mark.Group("points", marks);
    }
}
