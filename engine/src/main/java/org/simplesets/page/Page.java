package org.simplesets.page;

import java.io.Serializable;
import java.util.List;
import org.simplesets.internal.figure.marks.Mark;

/**
 * A finished figure.
 *
 * @param decimals how many decimals of a point show all the detail
 * @param title a name for the document; never empty
 * @param description what the figure shows, for those who cannot see it
 * @param isOpaque whether the marks start with a background
 * @param marks from the bottom to the top
 */
public record Page(
        double width, double height, int decimals, String title, String description, boolean isOpaque, List<Mark> marks)
        implements Serializable {
    public Page {
        marks = List.copyOf(marks);
    }
}
