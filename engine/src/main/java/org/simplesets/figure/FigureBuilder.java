package org.simplesets.figure;

import java.awt.Color;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.simplesets.drawing.Drawing;
import org.simplesets.geo.Extent;
import org.simplesets.internal.figure.guides.Axes;
import org.simplesets.internal.figure.layout.PageLayout;
import org.simplesets.internal.figure.layout.Panel;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.settings.FigureSettings;
import org.simplesets.notice.RefusedException;
import org.simplesets.render.Colour;
import org.simplesets.view.Layer;

/** Collects a figure's settings. Each has a default that is fit to print. {@link Figure#builder} makes one. */
public final class FigureBuilder extends PageBuilder<FigureBuilder> {
    private final Drawing drawing;
    private final FigureSettings settings = new FigureSettings();

    FigureBuilder(Drawing drawing) {
        this.drawing = Objects.requireNonNull(drawing, "the drawing is null");
        settings.looks.palette = Palette.PAIRED.colours();
        settings.looks.distinct = Palette.DISTINCT.colours();
    }

    /**
     * Shows exactly one part of the plane, instead of all the shapes with a margin. Without a height, a title, a
     * legend, axes and a scale bar, that part is exactly the page, so the figure registers on another layer.
     *
     * @param extent the part, in the plane of the points
     * @return this builder
     * @throws IllegalArgumentException if it has no width or no height
     */
    public FigureBuilder extent(Bounds2D extent) {
        settings.extent = Viewport.requireArea("the extent", extent);
        return this;
    }

    /**
     * Shows exactly one part of the data, as {@link #extent(Bounds2D)} does. On a map, that is the smallest box around
     * the projected part.
     *
     * @param extent the part, in the data's own coordinates
     * @return this builder
     * @throws RefusedException if it does not lie on the map in one piece
     */
    public FigureBuilder extent(Extent extent) {
        return extent(extent.in(drawing.points().plane()));
    }

    /**
     * Writes each category's name beside its largest shape, clear of other names. One without room gets a number, which
     * the legend explains. By default they are written if there are more than ten colours.
     *
     * @param labels whether to write them
     * @return this builder
     */
    public FigureBuilder labels(boolean labels) {
        settings.labels = labels;
        return this;
    }

    /**
     * Frames the data with axes that have round ticks.
     *
     * @param x the horizontal axis
     * @param y the vertical axis
     * @return this builder
     */
    public FigureBuilder axes(Axis x, Axis y) {
        settings.guides.axes = new Axes(
                Objects.requireNonNull(x, "the x axis is null").scale(),
                Objects.requireNonNull(y, "the y axis is null").scale());
        return this;
    }

    /**
     * Shows or hides axes in the data's own units. By default a chart has them if its coordinates have names. A map
     * never has any.
     *
     * @param axes whether they show
     * @return this builder
     */
    public FigureBuilder axes(boolean axes) {
        settings.guides.showsAxes = axes;
        settings.guides.axes = null;
        return this;
    }

    /**
     * Shows two small named arrows in a corner in place of axes, as for an embedding, whose numbers mean nothing.
     *
     * @param arrows whether they show
     * @return this builder
     */
    public FigureBuilder axisArrows(boolean arrows) {
        settings.guides.showsArrows = arrows;
        return this;
    }

    /**
     * Names the x axis, by default after the data's column.
     *
     * @param label the name
     * @return this builder
     */
    public FigureBuilder xLabel(String label) {
        settings.guides.xLabel = Objects.requireNonNull(label, "the label is null");
        return this;
    }

    /**
     * Names the y axis, by default after the data's column.
     *
     * @param label the name
     * @return this builder
     */
    public FigureBuilder yLabel(String label) {
        settings.guides.yLabel = Objects.requireNonNull(label, "the label is null");
        return this;
    }

    /**
     * Shows or hides the scale bar. By default a map has one if its scale varies little. On a chart, a unit counts as a
     * metre.
     *
     * @param scaleBar whether it shows
     * @return this builder
     */
    public FigureBuilder scaleBar(boolean scaleBar) {
        settings.guides.showsScaleBar = scaleBar;
        settings.guides.metresPerUnit = null;
        return this;
    }

    /**
     * Adds a scale bar in metres or kilometres below the data.
     *
     * @param metresPerUnit the length on the ground of one unit of the plane
     * @return this builder
     * @throws IllegalArgumentException unless it is positive and finite
     */
    public FigureBuilder scaleBar(double metresPerUnit) {
        if (!(metresPerUnit > 0 && Double.isFinite(metresPerUnit))) {
            throw new IllegalArgumentException(
                    "the metres per unit must be positive and finite, but are " + metresPerUnit);
        }
        settings.guides.metresPerUnit = metresPerUnit;
        return this;
    }

    /**
     * Names the palette, whose colours the categories then take in turn. The default is {@link Palette#PAIRED} for up
     * to five categories, and {@link Palette#DISTINCT} for more; if they run out and there is no {@linkplain
     * #categories series}, neighbours get colours that differ clearly.
     *
     * @param palette the palette
     * @return this builder
     */
    public FigureBuilder palette(Palette palette) {
        settings.looks.palette =
                Objects.requireNonNull(palette, "the palette is null").colours();
        settings.looks.isNamed = true;
        settings.looks.isGrey = palette == Palette.GREY;
        return this;
    }

    /**
     * Gives one category its own colour. The other categories keep theirs.
     *
     * @param category the category's name
     * @param colour the colour of its markers, of which its shapes get a tint; its alpha is ignored
     * @return this builder
     */
    public FigureBuilder colour(String category, Color colour) {
        return colour(category, Colour.ofRgb(colour.getRGB()));
    }

    /**
     * Gives one category its own colour. The other categories keep theirs.
     *
     * @param category the category's name
     * @param colour the colour of its markers, of which its shapes get a tint
     * @return this builder
     */
    public FigureBuilder colour(String category, Colour colour) {
        settings.looks.colours.put(
                Objects.requireNonNull(category, "the category is null"),
                Objects.requireNonNull(colour, "the colour is null"));
        return this;
    }

    /**
     * Sets what a category is called on the page. Its colour and its place in the order keep to the data's name.
     *
     * @param category the data's name, or {@code other} for the grey dots of several categories
     * @param name the text in the legend, the labels and the description
     * @return this builder
     */
    public FigureBuilder name(String category, String name) {
        settings.looks.names.put(
                Objects.requireNonNull(category, "the category is null"),
                Objects.requireNonNull(name, "the name is null"));
        return this;
    }

    /**
     * Names the categories of a whole series of figures, so that each category looks the same in all of them. The
     * legend still lists only those in this drawing.
     *
     * @param categories the categories, in any order
     * @return this builder
     */
    public FigureBuilder categories(Collection<String> categories) {
        settings.looks.categories = List.copyOf(categories);
        return this;
    }

    /**
     * Puts some categories first, in the legend and in the palette. The others follow by name, with numbers in the
     * order of their values.
     *
     * @param first the first categories, in order
     * @return this builder
     */
    public FigureBuilder categoryOrder(List<String> first) {
        settings.looks.first = List.copyOf(first);
        return this;
    }

    /**
     * Draws a long tail of tiny categories without shapes in one grey, with a notice. On by default, unless a palette
     * or a series is named.
     *
     * @param grey false to keep a colour for each
     * @return this builder
     */
    public FigureBuilder greyTail(boolean grey) {
        settings.looks.greysTail = grey;
        return this;
    }

    /**
     * Tells categories apart by hatching as well, for print without colour. On by default for {@link Palette#GREY}.
     *
     * @param hatching whether to hatch the shapes
     * @return this builder
     */
    public FigureBuilder hatching(boolean hatching) {
        settings.looks.hatching = hatching;
        return this;
    }

    /**
     * Tells categories apart by the shape of their markers as well. On by default for {@link Palette#GREY}.
     *
     * @param symbols whether to use squares, triangles and so on beside circles
     * @return this builder
     */
    public FigureBuilder symbols(boolean symbols) {
        settings.looks.symbols = symbols;
        return this;
    }

    /**
     * Shows or hides the markers of the points. They show by default.
     *
     * @param markers whether they show
     * @return this builder
     */
    public FigureBuilder markers(boolean markers) {
        settings.ink = settings.ink.withMarkers(markers);
        return this;
    }

    /**
     * Sets the size of the markers. By default it follows the radius, and shrinks where markers crowd.
     *
     * @param diameter across a round marker, with its rim
     * @return this builder
     * @throws IllegalArgumentException unless it is from 0.01pt to 1000pt
     */
    public FigureBuilder markerSize(Length diameter) {
        settings.ink = settings.ink.withMarkerSize(requireInk("marker size", diameter));
        return this;
    }

    /**
     * Titles, moves or resizes an inset. There is a notice if none shows the place.
     *
     * @param style the style
     * @return this builder
     */
    public FigureBuilder insetStyle(InsetStyle style) {
        settings.insetWishes.add(
                Objects.requireNonNull(style, "the style is null").wish());
        return this;
    }

    /**
     * Sets the width of the shapes' outlines. By default it follows the radius, down to the {@linkplain #minLineWidth
     * least}.
     *
     * @param width the width
     * @return this builder
     * @throws IllegalArgumentException unless it is from 0.01pt to 1000pt
     */
    public FigureBuilder lineWidth(Length width) {
        settings.ink = settings.ink.withLineWidth(requireInk("line width", width));
        return this;
    }

    /**
     * Shows or hides the names of the points that have one. They show by default, wherever they find room.
     *
     * @param pointLabels whether they show
     * @return this builder
     */
    public FigureBuilder pointLabels(boolean pointLabels) {
        settings.pointLabels = pointLabels;
        return this;
    }

    /**
     * Shows or hides the built-in land, lakes and borders, on a map whose scale they suit. By default they show unless
     * there is an extent, an underlay or no background.
     *
     * @param basemap whether they show
     * @return this builder
     */
    public FigureBuilder basemap(boolean basemap) {
        settings.basemap = basemap;
        return this;
    }

    /**
     * Shows or hides named meridians and parallels on a map. By default they stand in for a basemap that cannot tell
     * where the map is.
     *
     * @param graticule whether they show
     * @return this builder
     */
    public FigureBuilder graticule(boolean graticule) {
        settings.guides.showsGraticule = graticule;
        return this;
    }

    /**
     * Lets what lies under the figure show through the shapes. Shapes never show through each other.
     *
     * @param opacity from 0 for outlines only to 1, the default
     * @return this builder
     * @throws IllegalArgumentException if it is outside that range
     */
    public FigureBuilder opacity(double opacity) {
        if (!(opacity >= 0 && opacity <= 1)) {
            throw new IllegalArgumentException("the opacity must be from 0 to 1, but is " + opacity);
        }
        settings.ink = settings.ink.withOpacity(opacity);
        return this;
    }

    /**
     * Adds a backdrop, above those added before.
     *
     * @param underlay the backdrop
     * @return this builder
     */
    public FigureBuilder underlay(Underlay underlay) {
        settings.underlays.add(
                Objects.requireNonNull(underlay, "the underlay is null").backdrop());
        return this;
    }

    /**
     * Adds a named place or a reference line. The view grows to hold one that is near; for any other that cannot be
     * shown there is a notice.
     *
     * @param note the note
     * @return this builder
     */
    public FigureBuilder note(Note note) {
        settings.notes.add(Objects.requireNonNull(note, "the note is null").annotation());
        return this;
    }

    /**
     * Adds a layer of the caller's own, above the markers and those added before, and under the labels.
     *
     * @param layer the layer
     * @return this builder
     */
    public FigureBuilder layerAbove(Layer layer) {
        settings.layersAbove.add(Objects.requireNonNull(layer, "the layer is null"));
        return this;
    }

    /**
     * Adds a layer of the caller's own, under the shapes and above the map and those added before.
     *
     * @param layer the layer
     * @return this builder
     */
    public FigureBuilder layerBelow(Layer layer) {
        settings.layersBelow.add(Objects.requireNonNull(layer, "the layer is null"));
        return this;
    }

    /**
     * {@return the figure, laid out}
     *
     * @throws RefusedException if the page has no room for the data, or the extent magnifies it beyond use
     */
    @Override
    public Figure build() {
        Panel panel = new Panel(drawing, settings.copy(), page.title, page.description);
        return new Figure(PageLayout.of(panel, page), this, List.of(panel));
    }

    @Override
    FigureBuilder self() {
        return this;
    }

    // Programs that were compiled against the first release link to these by their return type.

    @Override
    public FigureBuilder width(Length width) {
        return super.width(width);
    }

    @Override
    public FigureBuilder height(Length height) {
        return super.height(height);
    }

    @Override
    public FigureBuilder title(String title) {
        return super.title(title);
    }

    @Override
    public FigureBuilder description(String description) {
        return super.description(description);
    }

    @Override
    public FigureBuilder legend(LegendPosition position) {
        return super.legend(position);
    }

    @Override
    public FigureBuilder background(Color colour) {
        return super.background(colour);
    }

    @Override
    public FigureBuilder noBackground() {
        return super.noBackground();
    }

    @Override
    public FigureBuilder font(byte[] file) {
        return super.font(file);
    }

    @Override
    public FigureBuilder fontSize(Length size) {
        return super.fontSize(size);
    }

    @Override
    public FigureBuilder textAsOutlines(boolean outlines) {
        return super.textAsOutlines(outlines);
    }
}
