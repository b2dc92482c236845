package org.simplesets.internal.figure.settings;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.language.Language;
import org.simplesets.internal.figure.style.DataStyle;
import org.simplesets.internal.figure.style.Paper;
import org.simplesets.internal.figure.text.Family;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.render.Colour;

/** The settings that a page of panels takes over from its first figure. Lengths are in points. */
public final class HouseStyle {
    public @Nullable Colour background = Colour.WHITE;
    public Family family = Family.BUILT_IN;
    public Language language = Language.USUAL;
    public boolean readsMarkup;
    public boolean alignsLeft;
    public @Nullable Boolean markerCounts;
    public @Nullable String sizeTitle;
    public @Nullable Double fontSize;
    public boolean textAsOutlines;
    public double thinnestLine = DataStyle.THINNEST;
    public @Nullable Double smallestText;
    public @Nullable Boolean rasterMarkers;

    public HouseStyle copy() {
        HouseStyle copy = new HouseStyle();
        copy.background = background;
        copy.family = family;
        copy.language = language;
        copy.readsMarkup = readsMarkup;
        copy.alignsLeft = alignsLeft;
        copy.markerCounts = markerCounts;
        copy.sizeTitle = sizeTitle;
        copy.fontSize = fontSize;
        copy.textAsOutlines = textAsOutlines;
        copy.thinnestLine = thinnestLine;
        copy.smallestText = smallestText;
        copy.rasterMarkers = rasterMarkers;
        return copy;
    }

    /** A new one for each page, since it notes what could not be shown. */
    public Lettering lettering() {
        Paper paper =
                new Paper(background, thinnestLine, Objects.requireNonNullElse(smallestText, Paper.SMALLEST_TEXT));
        return new Lettering(family, language, readsMarkup, textAsOutlines, paper);
    }
}
