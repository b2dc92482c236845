package org.simplesets.internal.figure.bands;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.simplesets.internal.figure.guides.Axes;
import org.simplesets.internal.figure.guides.Ticks;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.marks.MarkerRun;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Symbol;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.MarkerScale;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.numbers.Decimals;
import org.simplesets.render.Style;
import org.simplesets.render.Text;

/** A row of markers for round numbers, by which the areas of the others are read. Lengths in constants are ems. */
record SizeKey(MarkerScale scale, double width, double em, boolean alignsLeft, Lettering lettering) implements Band {
    private static final double GAP = 0.5;
    private static final double BETWEEN = 1.1;
    private static final double BEFORE_NUMBER = 0.35;

    private double size() {
        return Math.max(Axes.SMALL * em, Math.min(em, lettering.paper().smallestText()));
    }

    /** Up to three, rising, each of about a fifth of the area of the next. Counts start at 1. */
    private List<BigDecimal> numbers() {
        TreeSet<BigDecimal> numbers = new TreeSet<>();
        for (double share : new double[] {1, 0.25, 0.05}) {
            boolean isUnit = scale.showsCounts() && (share < 0.1 || share * scale.largest() < 1);
            numbers.add(isUnit ? BigDecimal.ONE : Ticks.atMost(share * scale.largest()));
        }
        while (numbers.size() > 1
                && numbers.stream().mapToDouble(this::entryWidth).sum() - BETWEEN * em > width) {
            numbers.pollFirst();
        }
        return List.copyOf(numbers);
    }

    private String label(BigDecimal number) {
        return lettering.number(Decimals.spelled(number), true);
    }

    private double radius(BigDecimal number) {
        return scale.radiusOf(number.doubleValue(), em);
    }

    private double entryWidth(BigDecimal number) {
        return 2 * radius(number) + (BEFORE_NUMBER + BETWEEN) * em + lettering.width(label(number), size());
    }

    private double entriesWidth() {
        return numbers().stream().mapToDouble(this::entryWidth).sum() - BETWEEN * em;
    }

    private List<String> title() {
        String title = scale.title().isEmpty() && scale.showsCounts()
                ? lettering.language().word("rows")
                : scale.title();
        return lettering.wrapParagraphs(title, size(), width, 3);
    }

    private double indent() {
        double own = lettering.width(title(), size()) + BETWEEN * em;
        return title().size() == 1 && own + entriesWidth() <= width ? own : 0;
    }

    private double rowHeight() {
        return Math.max(Lettering.LEADING * size(), 2 * scale.radius() * em);
    }

    @Override
    public Side side() {
        return Side.BOTTOM;
    }

    @Override
    public double depth() {
        return GAP * em + rowHeight() + (indent() > 0 ? 0 : title().size() * Lettering.LEADING * size());
    }

    @Override
    public List<Mark> marks(PageBox room, PageBox data, DataStyle style) {
        double whole = Math.max(indent() + entriesWidth(), lettering.width(title(), size()));
        double x = alignsLeft
                ? room.left()
                : Math.max(room.left(), Math.min(data.centreX() - whole / 2, room.right() - whole));
        double y = room.bottom() - rowHeight() / 2;
        double top = indent() > 0 ? y - Lettering.LEADING * size() / 2 : room.top() + GAP * em;
        List<Mark> marks = new ArrayList<>(lettering.set(title(), x, top, size(), Text.Anchor.START));
        x += indent();
        for (BigDecimal number : numbers()) {
            double radius = radius(number);
            marks.add(new MarkerRun(
                    null, Symbol.CIRCLE, radius, Style.filled(lettering.paper().dot()), x + radius, y));
            marks.add(lettering.set(
                    label(number),
                    x + 2 * radius + BEFORE_NUMBER * em,
                    Lettering.baseline(y, size()),
                    size(),
                    Text.Anchor.START));
            x += entryWidth(number);
        }
        return List.of(new Mark.Group("size-key", marks));
    }
}
