package org.simplesets.figure;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.simplesets.internal.figure.settings.PageSettings;
import org.simplesets.internal.figure.text.Family;
import org.simplesets.internal.figure.text.TrueType;
import org.simplesets.internal.numbers.Decimals;
import org.simplesets.render.Colour;

/**
 * The settings of a whole page, whether it has one drawing or several panels.
 *
 * @param <B> the builder's own type
 */
public abstract sealed class PageBuilder<B extends PageBuilder<B>> permits FigureBuilder, PanelsBuilder {
    final PageSettings page = new PageSettings();
    Length.Unit unit = Length.Unit.MM;

    PageBuilder() {}

    abstract B self();

    /**
     * Sets the page's exact width. By default it is 85, 120 or 180 mm: the smallest that shows the shapes well.
     *
     * @param width the width
     * @return this builder
     * @throws IllegalArgumentException unless it is from 5 mm to 200 in
     */
    public B width(Length width) {
        page.width = requireSide("width", width);
        unit = width.unit();
        return self();
    }

    /**
     * Sets the page's exact height. By default it follows from the width and the data.
     *
     * @param height the height
     * @return this builder
     * @throws IllegalArgumentException unless it is from 5 mm to 200 in
     */
    public B height(Length height) {
        page.height = requireSide("height", height);
        return self();
    }

    /**
     * Sets the text above the figure, which also names the document. It wraps, and breaks at each line feed.
     *
     * @param title the title, or an empty one for none
     * @return this builder
     */
    public B title(String title) {
        page.title = Objects.requireNonNull(title, "the title is null");
        return self();
    }

    /**
     * Sets a smaller line under the title.
     *
     * @param subtitle the text; it is wrapped, and a line feed ends a line
     * @return this builder
     */
    public B subtitle(String subtitle) {
        page.subtitle = Objects.requireNonNull(subtitle, "the subtitle is null");
        return self();
    }

    /**
     * Sets a caption or a source, in small type at the foot of the page.
     *
     * @param caption the text; it is wrapped, and a line feed ends a line
     * @return this builder
     */
    public B caption(String caption) {
        page.caption = Objects.requireNonNull(caption, "the caption is null");
        return self();
    }

    /**
     * Sets the title and the subtitle flush left, as newspapers do, and the legend too if it stands below.
     *
     * @param left false to centre them, which is the default
     * @return this builder
     */
    public B alignLeft(boolean left) {
        page.style.alignsLeft = left;
        return self();
    }

    /**
     * Heads the legend.
     *
     * @param title the text
     * @return this builder
     */
    public B legendTitle(String title) {
        page.legendTitle = Objects.requireNonNull(title, "the legend's title is null");
        return self();
    }

    /**
     * Adds its number of rows to each entry of the legend. Under panels, that is the sum over their different data.
     *
     * @param counts whether to add them
     * @return this builder
     */
    public B legendCounts(boolean counts) {
        page.legendCounts = counts;
        return self();
    }

    /**
     * Reads the tags {@code <i>}, {@code <b>}, {@code <sup>} and {@code <sub>} in every text of the page, the data's
     * names included. Then &amp;lt;, &amp;gt; and &amp;amp; stand for their characters. By default, text is
     * literal.
     *
     * @param markup whether to read them
     * @return this builder
     */
    public B markup(boolean markup) {
        page.style.readsMarkup = markup;
        return self();
    }

    /**
     * Sets how numbers and dates are written, and the language of the figure's own words. English, German, French and
     * Spanish are built in; {@link #word} gives others. The machine's locale is never used.
     *
     * @param locale the locale
     * @return this builder
     */
    public B locale(Locale locale) {
        page.style.language = page.style.language.in(Objects.requireNonNull(locale, "the locale is null"));
        return self();
    }

    /**
     * Replaces one of the figure's own words, in any locale.
     *
     * @param key as the manual lists them, such as {@code other} or {@code east}
     * @param text what is written
     * @return this builder
     * @throws IllegalArgumentException if there is no such key
     */
    public B word(String key, String text) {
        page.style.language = page.style.language.with(key, Objects.requireNonNull(text, "the word is null"));
        return self();
    }

    /**
     * Sets the text for readers who cannot see the figure. By default it counts the points and names the categories.
     *
     * @param description the text, or an empty one for the default
     * @return this builder
     */
    public B description(String description) {
        page.description = Objects.requireNonNull(description, "the description is null");
        return self();
    }

    /**
     * Places the legend, by default {@linkplain LegendPosition#AUTO automatically}.
     *
     * @param position where it stands
     * @return this builder
     */
    public B legend(LegendPosition position) {
        Objects.requireNonNull(position, "the legend's position is null");
        page.legendMayStandBelow = position == LegendPosition.AUTO || position == LegendPosition.BOTTOM;
        page.legendMayStandBeside = position == LegendPosition.AUTO || position == LegendPosition.RIGHT;
        return self();
    }

    /**
     * Sets the page's colour, by default white. On a dark one, text and guides are white.
     *
     * @param colour the colour; its alpha is ignored
     * @return this builder
     */
    public B background(Color colour) {
        return background(Colour.ofRgb(colour.getRGB()));
    }

    /**
     * Sets the page's colour, which may be in CMYK.
     *
     * @param colour the colour
     * @return this builder
     */
    public B background(Colour colour) {
        page.style.background = Objects.requireNonNull(colour, "the colour is null");
        return self();
    }

    /**
     * Leaves the page transparent.
     *
     * @return this builder
     */
    public B noBackground() {
        page.style.background = null;
        return self();
    }

    /**
     * Sets the font of all text. The default is the built-in Liberation Sans, with Latin, Greek and Cyrillic.
     *
     * @param file the contents of a .ttf or .otf file, or of a .ttc file, whose first font is taken
     * @return this builder
     * @throws IllegalArgumentException if they are no such font
     */
    public B font(byte[] file) {
        return font(file, "");
    }

    /**
     * Sets the font of all text to one of a collection.
     *
     * @param file the contents of a .ttc file
     * @param name the font's full, PostScript or family name, such as "Noto Sans CJK SC"; empty for the first
     * @return this builder
     * @throws IllegalArgumentException if the file has no such font; the message lists those that it has
     */
    public B font(byte[] file, String name) {
        page.style.family = new Family(
                TrueType.of(file, Objects.requireNonNull(name, "the font's name is null")), page.style.family.faces());
        return self();
    }

    /**
     * Adds an italic, a bold or a bold italic face to the {@linkplain #font font}, for {@linkplain #markup markup}. The
     * file tells which it is.
     *
     * @param file a TrueType or OpenType file
     * @return this builder
     * @throws IllegalArgumentException if it is not such a font
     */
    public B fontFace(byte[] file) {
        Family family = page.style.family;
        page.style.family = new Family(
                family.regular(),
                Stream.concat(family.faces().stream(), Stream.of(TrueType.of(file)))
                        .toList());
        return self();
    }

    /**
     * Sets the size of the text; the title is a quarter larger. The default is 8 pt at the widths of a journal.
     *
     * @param size the size
     * @return this builder
     * @throws IllegalArgumentException if it is under 1 pt
     */
    public B fontSize(Length size) {
        if (size.points() < 1) {
            throw new IllegalArgumentException("the font size must be at least 1pt, but is " + size);
        }
        page.style.fontSize = size.points();
        return self();
    }

    /**
     * Turns text into outlines, which look the same without the font but cannot be selected. Off by default.
     *
     * @param outlines whether to do so
     * @return this builder
     */
    public B textAsOutlines(boolean outlines) {
        page.style.textAsOutlines = outlines;
        return self();
    }

    /**
     * Sets the least width of every line whose width is not stated. The default is 0.25 pt; many printers want 0.5 pt.
     * A stated {@linkplain FigureBuilder#lineWidth width} below it gives a notice.
     *
     * @param width the width
     * @return this builder
     * @throws IllegalArgumentException unless it is from 0.01pt to 1000pt
     */
    public B minLineWidth(Length width) {
        // Formats round a width to hundredths of a point.
        page.style.thinnestLine = new BigDecimal(Decimals.shortest(requireInk("least line width", width)))
                .setScale(2, RoundingMode.CEILING)
                .doubleValue();
        return self();
    }

    /**
     * Sets the size below which text gives a notice, by default 5 pt. The legend shrinks no further, and unless the
     * {@linkplain #fontSize font size} is stated, text grows to keep tick labels above it.
     *
     * @param size the size
     * @return this builder
     * @throws IllegalArgumentException unless it is from 1pt to 1000pt
     */
    public B minFontSize(Length size) {
        if (size.points() < 1 || size.points() > 1000) {
            throw new IllegalArgumentException("the least font size must be from 1pt to 1000pt, but is " + size);
        }
        page.style.smallestText = size.points();
        return self();
    }

    /**
     * Shows the number of rows at one place by the area of their marker, with a key. By default it does where many rows
     * would be hidden, and never with a stated size.
     *
     * @param counts whether to show them
     * @return this builder
     */
    public B markerCounts(boolean counts) {
        page.style.markerCounts = counts;
        return self();
    }

    /**
     * Heads the key to the areas of markers, by default with the name of the sizes.
     *
     * @param title the text
     * @return this builder
     */
    public B sizeTitle(String title) {
        page.style.sizeTitle = Objects.requireNonNull(title, "the title is null");
        return self();
    }

    /**
     * Sets whether vector formats store the markers of each view as one image of 600 dpi. Shapes and text stay vectors.
     * By default they do if the page has over 200,000 points.
     *
     * @param asImage whether they do
     * @return this builder
     */
    public B rasterMarkers(boolean asImage) {
        page.style.rasterMarkers = asImage;
        return self();
    }

    /** {@return the figure, laid out} */
    public abstract Figure build();

    private static double requireSide(String name, Length side) {
        if (side.points() < Length.mm(5).points() || side.points() > PageSettings.LONGEST_SIDE) {
            throw new IllegalArgumentException("the " + name + " must be from 5mm to 200in, but is " + side);
        }
        return side.points();
    }

    static double requireInk(String name, Length length) {
        if (length.points() < 0.01 || length.points() > 1000) {
            throw new IllegalArgumentException("the " + name + " must be from 0.01pt to 1000pt, but is " + length);
        }
        return length.points();
    }
}
