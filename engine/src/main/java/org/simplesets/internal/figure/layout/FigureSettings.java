package org.simplesets.internal.figure.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.guides.GuideSettings;
import org.simplesets.internal.figure.style.InkSettings;
import org.simplesets.internal.figure.style.LookSettings;
import org.simplesets.internal.figure.text.TrueType;
import org.simplesets.internal.figure.underlay.Backdrop;
import org.simplesets.render.Colour;

/**
 * What a figure's builder has been told. Lengths are in points, and null leaves the choice to the layout. No figure
 * keeps a reference.
 */
public final class FigureSettings {
    /** The longest side of a PDF page. */
    public static final double LONGEST_SIDE = 14_400;

    public @Nullable Double width;
    public @Nullable Double height;
    public @Nullable Bounds2D extent;
    public String title = "";
    public String description = "";
    public boolean legendMayStandBelow = true;
    public boolean legendMayStandBeside = true;
    public boolean labels;
    public boolean markers = true;
    public boolean pointLabels = true;
    public @Nullable Boolean basemap;
    public @Nullable Double markerSize;
    public @Nullable Double lineWidth;
    public double opacity = 1;
    public @Nullable Colour background = Colour.WHITE;
    public TrueType typeface = TrueType.builtIn();
    public @Nullable Double fontSize;
    public boolean textAsOutlines;
    public final LookSettings looks = new LookSettings();
    public final GuideSettings guides = new GuideSettings();
    public final List<Backdrop> underlays = new ArrayList<>();

    InkSettings ink() {
        return new InkSettings(opacity, markers, markerSize, lineWidth);
    }

    /** An extent, an underlay or a transparent page is a sign that the figure will lie on a map of the user's. */
    boolean showsBasemap() {
        return Objects.requireNonNullElse(basemap, extent == null && underlays.isEmpty() && background != null);
    }
}
