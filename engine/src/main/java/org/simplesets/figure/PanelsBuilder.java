package org.simplesets.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.layout.PageLayout;
import org.simplesets.internal.figure.layout.Panel;
import org.simplesets.internal.figure.layout.PanelTitles;
import org.simplesets.internal.figure.settings.HouseStyle;

/**
 * Collects the settings of a page of panels. {@link Figure#panels} makes one. The page is 180 mm wide, or 120 mm for
 * one panel, and has the background, font and limits of the first figure, until they are set here.
 */
public final class PanelsBuilder extends PageBuilder<PanelsBuilder> {
    private final List<Panel> panels;
    private @Nullable Integer columns;
    private @Nullable Boolean sharedScale;
    private boolean completeTitles;

    PanelsBuilder(List<Panel> panels, HouseStyle style) {
        this.panels = panels;
        page.style = style.copy();
    }

    /**
     * Sets how many panels stand side by side. By default it is the number that uses the page best.
     *
     * @param columns the number
     * @return this builder
     * @throws IllegalArgumentException if it is under 1
     */
    public PanelsBuilder columns(int columns) {
        if (columns < 1) {
            throw new IllegalArgumentException("there must be at least 1 column of panels, not " + columns);
        }
        this.columns = columns;
        return this;
    }

    /**
     * Sets whether panels in the same plane show the same extent at the same scale, with their axes labelled once. By
     * default they do if they have the same radius too, as the plots of a {@link org.simplesets.Series} have; in a
     * plane without names, their points must also overlap.
     *
     * @param shared false to let each panel fill its frame
     * @return this builder
     */
    public PanelsBuilder sharedScale(boolean shared) {
        sharedScale = shared;
        return this;
    }

    /**
     * Adds the method and the time to the panels' titles, as far as that tells more of them apart. Off by default.
     *
     * @param complete whether to do so
     * @return this builder
     */
    public PanelsBuilder completeTitles(boolean complete) {
        completeTitles = complete;
        return this;
    }

    /**
     * {@return the page, laid out} Its data area and extent are those of the first panel.
     *
     * @throws org.simplesets.notice.RefusedException if the page has no room for the panels
     */
    @Override
    public Figure build() {
        List<Panel> titled = completeTitles ? PanelTitles.completed(panels, page.style.language) : panels;
        return new Figure(PageLayout.of(titled, page, new PageLayout.Grid(columns, sharedScale)), this, titled);
    }

    @Override
    PanelsBuilder self() {
        return this;
    }
}
