package org.simplesets.internal.figure.guides;

import org.jspecify.annotations.Nullable;

/** What a figure's builder has been told about axes and the scale bar. Null leaves the choice to {@link Guides}. */
public final class GuideSettings {
    public @Nullable Boolean showsAxes;
    public @Nullable Axes axes;
    public @Nullable String xLabel;
    public @Nullable String yLabel;
    public @Nullable Boolean showsGraticule;
    public @Nullable Boolean showsScaleBar;
    public @Nullable Double metresPerUnit;

    public boolean showsArrows;

    public GuideSettings copy() {
        GuideSettings copy = new GuideSettings();
        copy.showsAxes = showsAxes;
        copy.axes = axes;
        copy.showsArrows = showsArrows;
        copy.xLabel = xLabel;
        copy.yLabel = yLabel;
        copy.showsGraticule = showsGraticule;
        copy.showsScaleBar = showsScaleBar;
        copy.metresPerUnit = metresPerUnit;
        return copy;
    }
}
