package org.simplesets.internal.figure.layout;

import org.simplesets.drawing.Drawing;
import org.simplesets.internal.figure.settings.FigureSettings;

/** What a figure was made from. Nobody changes the settings. */
public record Panel(Drawing drawing, FigureSettings settings, String title, String description) {
    /** From a to z, and on with aa. */
    static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('a' + index % 26);
    }
}
