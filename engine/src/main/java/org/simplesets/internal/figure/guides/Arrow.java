package org.simplesets.internal.figure.guides;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.render.Path;
import org.simplesets.render.Style;

/** A straight line with a solid head, in the page's ink. */
public final class Arrow {
    private Arrow() {}

    public static List<Mark> of(Vector2D tail, Vector2D tip, Paper paper, double em) {
        Vector2D back = tail.subtract(tip).withNorm(0.5 * em);
        Vector2D aside = Vector2D.of(-back.getY(), back.getX()).multiply(0.36);
        Vector2D base = tip.add(back);
        Path.Builder line = Path.builder();
        line.move(tail.getX(), tail.getY());
        line.line(base.getX(), base.getY());
        Path.Builder head = Path.builder();
        head.move(tip.getX(), tip.getY());
        head.line(base.getX() + aside.getX(), base.getY() + aside.getY());
        head.line(base.getX() - aside.getX(), base.getY() - aside.getY());
        head.close();
        return List.of(
                new Mark.Outline(line.build(), paper.line(em)),
                new Mark.Outline(head.build(), Style.filled(paper.ink())));
    }

    /** On dark paper the ink is white, so lines get a dark rim to show on the pale shapes. */
    public static List<Mark> cased(List<Mark> lines, Paper paper, double em) {
        List<Mark> marks = new ArrayList<>();
        for (Mark line : lines) {
            if (paper.isDark() && line instanceof Mark.Outline own) {
                marks.add(new Mark.Outline(own.path(), Style.stroked(paper.halo(), em / 5)));
            }
        }
        marks.addAll(lines);
        return marks;
    }
}
