package org.simplesets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.figure.Figure;
import org.simplesets.figure.FigureBuilder;
import org.simplesets.geo.Extent;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;

/**
 * A data set, drawn with every open choice made: the projection or the aspect, the radius and the time. Its figure has
 * the axes or the scale bar that suit it. This is the short way from data to a file, and the one that the command
 * takes. A plot is immutable.
 *
 * <pre>{@code
 * Plot plot = Plot.of(data);
 * Figure figure = plot.figureBuilder().width(Length.mm(85)).title("Shops").build();
 * }</pre>
 */
public final class Plot {
    private final Drawing drawing;
    private final @Nullable Extent extent;
    private final List<Choice> choices;
    private final List<Notice> notices;

    Plot(Drawing drawing, @Nullable Extent extent, List<Choice> choices, List<Notice> notices) {
        this.drawing = drawing;
        this.extent = extent;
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

    /** {@return a builder for a figure of the drawing, with the plot's extent if it has one} */
    public FigureBuilder figureBuilder() {
        FigureBuilder builder = Figure.builder(drawing);
        return extent == null ? builder : builder.extent(extent);
    }

    /** {@return the settings which, stated as well, give the same plot; none if nothing was left open} */
    public List<Choice> choices() {
        return choices;
    }

    /** {@return the data's notices, and those about settings that do not apply to it} A figure has its own. */
    public List<Notice> notices() {
        return notices;
    }
}
