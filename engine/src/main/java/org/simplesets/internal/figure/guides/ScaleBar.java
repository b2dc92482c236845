package org.simplesets.internal.figure.guides;

import java.math.BigDecimal;
import java.util.List;
import org.simplesets.internal.figure.language.Language;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.numbers.Decimals;
import org.simplesets.render.Path;
import org.simplesets.render.Text;

/** A bar of a round length on the ground, at most a quarter of the data area wide. */
public final class ScaleBar {
    /** The height that it takes, in ems. */
    public static final double ROOM = 1.5;

    private static final double GAP = 0.4;

    private ScaleBar() {}

    private static BigDecimal metres(double width, double pointsPerMetre) {
        double longest = width / 4 / pointsPerMetre;
        if (!(longest > 0 && Double.isFinite(longest))) {
            throw new IllegalArgumentException("a scale bar cannot show " + longest + " metres");
        }
        return Ticks.atMost(longest);
    }

    /** The length of the bar with its label, under data of some width. Where that is narrow, it is the longer. */
    public static double length(double width, double pointsPerMetre, Lettering lettering, double em) {
        BigDecimal metres = metres(width, pointsPerMetre);
        return metres.doubleValue() * pointsPerMetre
                + GAP * em
                + lettering.width(label(metres, lettering), Axes.SMALL * em);
    }

    public static Mark at(PageBox room, double pointsPerMetre, Lettering lettering, double em) {
        BigDecimal metres = metres(room.width(), pointsPerMetre);
        double right = room.left() + metres.doubleValue() * pointsPerMetre;
        double y = room.bottom() - 0.35 * em;
        Path.Builder bar = Path.builder();
        bar.move(room.left(), y - 0.45 * em);
        bar.line(room.left(), y);
        bar.line(right, y);
        bar.line(right, y - 0.45 * em);
        Mark label = lettering.set(label(metres, lettering), right + GAP * em, y, Axes.SMALL * em, Text.Anchor.START);
        return new Mark.Group(
                "scale-bar",
                List.of(new Mark.Outline(bar.build(), lettering.paper().line(em)), label));
    }

    private static String label(BigDecimal metres, Lettering lettering) {
        int exponent = -metres.scale();
        if (exponent < -3 || exponent > 8) {
            return lettering.word("metres", Decimals.scientific(metres));
        }
        BigDecimal shown = exponent >= 3 ? metres.scaleByPowerOfTen(-3) : metres;
        boolean isGrouped = lettering.language().groupsLongNumbers() && shown.intValue() >= Language.LEAST_GROUPED;
        return lettering.word(
                exponent >= 3 ? "kilometres" : "metres", lettering.number(shown.toPlainString(), isGrouped));
    }
}
