package org.simplesets.figure;

import org.simplesets.internal.figure.style.LookSettings;

/** Opens the palettes to the tests of looks. */
public final class Palettes {
    private Palettes() {}

    public static LookSettings settings(Palette palette) {
        LookSettings settings = new LookSettings();
        settings.palette = palette.colours();
        settings.isGrey = palette == Palette.GREY;
        settings.isNamed = true;
        return settings;
    }
}
