package org.simplesets.internal.figure.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.guides.GuideSettings;
import org.simplesets.internal.figure.style.InkSettings;
import org.simplesets.internal.figure.style.LookSettings;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.style.MarkerScale;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.figure.underlay.Backdrop;
import org.simplesets.view.Layer;

/** What a builder has been told about one drawing, be it alone on its page or a panel. Null leaves a choice open. */
public final class FigureSettings {
    public @Nullable Bounds2D extent;
    public @Nullable Boolean labels;
    public final List<InsetWish> insetWishes = new ArrayList<>();

    /** The layout sets this for the whole page. */
    public @Nullable MarkerScale markerScale;

    public boolean pointLabels = true;
    public @Nullable Boolean basemap;
    public InkSettings ink = new InkSettings(1, true, null, null);
    public LookSettings looks = new LookSettings();
    public GuideSettings guides = new GuideSettings();
    public final List<Backdrop> underlays = new ArrayList<>();
    public final List<Annotation> notes = new ArrayList<>();
    public final List<Layer> layersBelow = new ArrayList<>();
    public final List<Layer> layersAbove = new ArrayList<>();

    public FigureSettings copy() {
        FigureSettings copy = new FigureSettings();
        copy.extent = extent;
        copy.labels = labels;
        copy.insetWishes.addAll(insetWishes);
        copy.markerScale = markerScale;
        copy.pointLabels = pointLabels;
        copy.basemap = basemap;
        copy.ink = ink;
        copy.looks = looks.copy();
        copy.guides = guides.copy();
        copy.underlays.addAll(underlays);
        copy.notes.addAll(notes);
        copy.layersBelow.addAll(layersBelow);
        copy.layersAbove.addAll(layersAbove);
        return copy;
    }

    public boolean showsLabels(Looks own) {
        return Objects.requireNonNullElse(labels, own.needLabels());
    }

    /** An extent, an underlay or a transparent page is a sign that the figure will lie on a map of the user's. */
    public boolean showsBasemap(Paper paper) {
        return Objects.requireNonNullElse(basemap, extent == null && underlays.isEmpty() && paper.colour() != null);
    }
}
