package org.simplesets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.figure.Figure;
import org.simplesets.figure.FigureBuilder;
import org.simplesets.figure.Length;
import org.simplesets.geo.Extent;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/**
 * A data set, drawn with every open choice made: the projection or the aspect, the level of detail, the radius and the
 * insets. Its figure has the axes or the scale bar that suit it. This is the short way from data to a file, and the one
 * that the command takes. A plot is immutable.
 *
 * <pre>{@code
 * Plot plot = Plot.of(data);
 * Figure figure = plot.figureBuilder().width(Length.mm(85)).title("Shops").build();
 * }</pre>
 */
public final class Plot {
    /** What was stated of the page, and so holds for the figure too. */
    record Page(
            @Nullable Extent extent,
            @Nullable Length width,
            @Nullable Length height) {}

    private final Drawing drawing;
    private final Page page;
    private final Plan stated;
    private final List<Choice> choices;
    private final List<Notice> notices;

    Plot(Drawing drawing, Page page, Plan stated, List<Choice> choices, List<Notice> notices) {
        this.drawing = drawing;
        this.page = page;
        this.stated = stated;
        this.choices = List.copyOf(choices);
        this.notices = List.copyOf(notices);
    }

    /**
     * {@return the plot of some data, with everything chosen from it}
     *
     * @param data the data
     * @throws org.simplesets.notice.RefusedException if the data cannot be drawn
     */
    public static Plot of(Dataset data) {
        return builder(data).build();
    }

    /**
     * {@return a builder with everything left open}
     *
     * @param data the data
     */
    public static PlotBuilder builder(Dataset data) {
        return new PlotBuilder(data);
    }

    /** {@return the shapes, to be stored or measured} */
    public Drawing drawing() {
        return drawing;
    }

    /** {@return the figure with no settings of its own} Each call lays it out anew. */
    public Figure figure() {
        return figureBuilder().build();
    }

    /** {@return a builder for a figure of the drawing, with the extent and the size that were stated} */
    public FigureBuilder figureBuilder() {
        FigureBuilder builder = Figure.builder(drawing);
        Optional.ofNullable(page.extent).ifPresent(builder::extent);
        Optional.ofNullable(page.width).ifPresent(builder::width);
        Optional.ofNullable(page.height).ifPresent(builder::height);
        return builder;
    }

    /** {@return what it was drawn with, to be stored, edited or given to a builder again} */
    public Plan plan() {
        Plan plan = stated.with(Choice.of(drawing.overviewPage().isPresent() ? Setting.OVERVIEW : Setting.NO_OVERVIEW));
        return Plan.of(Stream.concat(plan.choices().stream(), choices.stream()).toList());
    }

    /** {@return the settings which, stated as well, give the same plot; none if nothing was left open} */
    public List<Choice> choices() {
        return choices;
    }

    /**
     * {@return the data's notices, those about settings that do not apply to it, and what is loose} A figure has its
     * own.
     */
    public List<Notice> notices() {
        return notices;
    }
}
