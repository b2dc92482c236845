package org.simplesets.figure;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.figure.layout.PageLayout;
import org.simplesets.internal.figure.layout.Panel;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.settings.HouseStyle;
import org.simplesets.notice.Notice;
import org.simplesets.page.Page;
import org.simplesets.render.Canvas;

/**
 * A drawing, or several as panels, laid out on a page. It is immutable, and may be painted from many threads at once.
 * Sizes are in points of 1/72 inch.
 *
 * <p>It is serializable, for report engines that need that, but only between equal versions of this library. What is to
 * last is stored as a drawing.
 *
 * <pre>{@code
 * Figure figure = Figure.builder(drawing).width(Length.mm(85)).title("Hotels and stations").build();
 * }</pre>
 */
public final class Figure implements Serializable {
    private static final long serialVersionUID = 1;

    /** The marks, and where they lie. */
    private final PageLayout.Result layout;

    /** That of the stated width. */
    private final Length.Unit unit;

    /** Otherwise the height follows from the data. */
    private final boolean hasStatedHeight;

    /** What it was made from. Null once it has been serialized. */
    private final transient @Nullable List<Panel> panels;

    /** What a page of panels takes over. Null likewise. */
    private final transient @Nullable HouseStyle style;

    Figure(PageLayout.Result layout, PageBuilder<?> builder, List<Panel> panels) {
        this.panels = panels;
        this.layout = layout;
        style = builder.page.style.copy();
        unit = builder.unit;
        hasStatedHeight = builder.page.height != null;
    }

    /**
     * {@return a figure in the paper's look with a legend and the guides that suit its plane, at a width that suits the
     * drawing}
     *
     * @param drawing what the figure shows
     */
    public static Figure of(Drawing drawing) {
        return builder(drawing).build();
    }

    /**
     * {@return a builder with the settings of {@link #of}}
     *
     * @param drawing what the figure shows
     */
    public static FigureBuilder builder(Drawing drawing) {
        return new FigureBuilder(drawing);
    }

    /**
     * {@return a builder for a page that has some figures as its panels} They are laid out anew in a grid, lettered and
     * under one legend. Each keeps its title, extent, guides, underlays and ink; a category has one look in all, from
     * the first figure's palette. A figure that has panels itself gives those.
     *
     * @param figures the figures, in the order of reading
     * @throws IllegalArgumentException if there are none, or one was deserialized and so has lost its drawing
     */
    public static PanelsBuilder panels(List<Figure> figures) {
        List<Panel> all = new ArrayList<>();
        for (Figure figure : figures) {
            if (figure.panels == null) {
                throw new IllegalArgumentException("a deserialized figure cannot be laid out anew; store its drawing");
            }
            all.addAll(figure.panels);
        }
        if (all.isEmpty()) {
            throw new IllegalArgumentException("a page needs at least one panel");
        }
        return new PanelsBuilder(List.copyOf(all), Objects.requireNonNull(figures.get(0).style));
    }

    /** {@return the page's width in points} */
    public double width() {
        return layout.page().width();
    }

    /** {@return the page's height in points} */
    public double height() {
        return layout.page().height();
    }

    /** {@return the part of the page that shows {@link #extent()}, in points from the top left corner} */
    public Rectangle2D dataArea() {
        return layout.view().frame().toRectangle();
    }

    /** {@return the part of the points' plane that {@link #dataArea()} shows} */
    public Bounds2D extent() {
        return layout.view().extent();
    }

    /** {@return the unit in which the width was stated, and in which a format should state the size} */
    public Length.Unit unit() {
        return unit;
    }

    /** {@return whether the height was stated, so that a format must not round it} */
    public boolean hasStatedHeight() {
        return hasStatedHeight;
    }

    /** {@return how many decimals of a point a format must keep to show all the detail} */
    public int decimals() {
        return layout.page().decimals();
    }

    /** {@return a name for the document: the title, if there is one} */
    public String name() {
        return layout.page().title();
    }

    /** {@return what the figure shows, for those who cannot see it} */
    public String description() {
        return layout.page().description();
    }

    /** {@return whether a background fills the page} */
    public boolean isOpaque() {
        return layout.page().isOpaque();
    }

    /** {@return what the figure could not show as asked, such as a character that the font lacks} */
    public List<Notice> notices() {
        return layout.notices();
    }

    /** {@return the messages of the {@link #notices()}, one line each} */
    public List<String> warnings() {
        return notices().stream().map(Notice::message).toList();
    }

    /**
     * Paints the figure at its own size. This is how a format writes it.
     *
     * @param canvas receives the marks
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public void paint(Canvas canvas) {
        Mark.paintAll(layout.page().marks(), canvas);
    }

    /**
     * Paints the figure as large as it fits in an area, centred and undistorted. Text is painted as outlines, so no
     * system font is needed. For the size as laid out, give an area of {@link #width()} by {@link #height()} points.
     *
     * @param graphics where to paint; its state is left as it was
     * @param area a rectangle in the user space of {@code graphics}; nothing is painted if it is empty
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public void paint(Graphics2D graphics, Rectangle2D area) {
        if (area.isEmpty()) {
            return;
        }
        double scale = Math.min(area.getWidth() / width(), area.getHeight() / height());
        Graphics2D onPage = (Graphics2D) graphics.create();
        try {
            onPage.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            // Strokes lie where they belong, rather than on whole pixels.
            onPage.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            onPage.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            onPage.translate(area.getCenterX() - scale * width() / 2, area.getCenterY() - scale * height() / 2);
            onPage.scale(scale, scale);
            paint(Canvas.of(onPage));
        } finally {
            onPage.dispose();
        }
    }

    /**
     * {@return the laid-out marks}
     *
     * @deprecated Its class is not exported. Use {@link #paint(Canvas)}.
     */
    @Deprecated
    @SuppressWarnings("exports")
    public Page page() {
        return layout.page();
    }
}
