package org.simplesets.internal.figure.layout;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.figure.language.Language;
import org.simplesets.internal.figure.style.Look;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.text.Lettering;
import org.simplesets.internal.sites.CategoryCounts;
import org.simplesets.pattern.Points;

/** Puts into words what a figure shows, for readers who cannot see it. */
record Descriptions(Lettering lettering) {
    private static final int MOST_NAMED = 30;

    String of(Drawing drawing, Looks looks) {
        Language language = lettering.language();
        List<Look> all = looks.inOrder();
        String names = all.stream().limit(MOST_NAMED).map(Look::name).collect(Collectors.joining(", "));
        Points points = drawing.points();
        int shapeless = CategoryCounts.shapeless(points).map(Points::itemCount).orElse(0);
        int loose = drawing.looseCount();
        int coloured = CategoryCounts.rowCount(points) - shapeless;
        StringJoiner text = new StringJoiner(" ");
        text.add(language.word(
                loose == 0 ? "enclosed" : "listed",
                language.counted("points", coloured),
                language.counted("shapes", drawing.shapes().size()),
                language.counted("categories", all.size() + looks.tailLength()),
                all.size() > MOST_NAMED || looks.tailLength() > 0 ? language.word("and-others", names) : names));
        if (loose > 0 && loose == coloured) {
            text.add(language.word(drawing.overviewPage().isPresent() ? "none-prevails" : "all-loose"));
        } else if (loose > 0) {
            text.add(language.counted("loose", loose, language.count(coloured - loose)));
        }
        if (shapeless > 0) {
            text.add(language.counted("shapeless", shapeless));
        }
        if (!drawing.insets().isEmpty()) {
            text.add(language.counted("insets", drawing.insets().size()));
        }
        return lettering.plain(text.toString());
    }
}
