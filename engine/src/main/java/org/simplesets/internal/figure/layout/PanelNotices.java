package org.simplesets.internal.figure.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.simplesets.notice.Notice;

/** Gathers the notices of a page. One that is about panels names them, unless those are all. */
final class PanelNotices {
    private final int panels;
    private final Map<Notice, Set<String>> letters = new LinkedHashMap<>();
    private final List<Notice> ofPage = new ArrayList<>();

    PanelNotices(int panels) {
        this.panels = panels;
    }

    Consumer<Notice> ofPanel(int panel) {
        return notice ->
                letters.computeIfAbsent(notice, key -> new LinkedHashSet<>()).add(Panel.letter(panel));
    }

    void ofPage(Notice notice) {
        ofPage.add(notice);
    }

    List<Notice> all() {
        List<Notice> all = new ArrayList<>();
        letters.forEach((notice, some) -> all.add(
                some.size() == panels
                        ? notice
                        : Notice.of(
                                        notice.kind(),
                                        some.size() == 1 ? "panel " : "panels ",
                                        String.join(", ", some),
                                        ": ",
                                        notice)
                                .about(notice.count(), notice.lines())));
        all.addAll(ofPage);
        return List.copyOf(all);
    }
}
