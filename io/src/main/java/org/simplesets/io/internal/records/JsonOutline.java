package org.simplesets.io.internal.records;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.simplesets.io.internal.table.Hints;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/**
 * Where a JSON file has its rows and in which form, as told from its start.
 *
 * @param path the member, as in {@code elements.nodes}; empty for the whole file
 * @param columns the names for lists of values, if the file states them apart
 */
record JsonOutline(Form form, String path, List<String> columns) {
    /** The layouts of a table, each with pandas' names for it. */
    enum Form {
        /** Objects in a list or on lines: "records" and "table". */
        RECORDS,
        /** Objects under their labels: "index". */
        KEYED_RECORDS,
        /** A list of values for each row: "split" and "values". */
        LISTS,
        /** A list or an object for each column: "list" and "columns". */
        COLUMNS
    }

    private static final List<String> USUAL_MEMBERS =
            List.of("features", "points", "data", "records", "rows", "items", "results", "values");

    static JsonOutline of(DecodedText text, Hints hints, Consumer<Notice> notices) throws IOException {
        JsonSketch root = JsonSketch.of(text);
        Search search = new Search(hints.knownNames());
        if (root != null) {
            search.visit(root, "", List.of());
        }
        // Records are found while the file is read, so they may lie beyond its start.
        String asked = hints.sheet();
        if (asked != null) {
            return search.all.getOrDefault(asked, new JsonOutline(Form.RECORDS, asked, List.of()));
        }
        for (String usual : USUAL_MEMBERS) {
            JsonOutline outline = search.all.get(usual);
            if (outline != null && (outline.form == Form.RECORDS || search.fitting.contains(outline))) {
                return outline;
            }
        }
        List<JsonOutline> found = search.fitting.isEmpty() ? search.plausible : search.fitting;
        if (found.size() > 1) {
            throw Refusals.of(
                    Notice.Kind.AMBIGUOUS_INPUT,
                    "the JSON has several lists of records, "
                            + Refusals.quote(
                                    found.stream().map(JsonOutline::path).toList()) + "; choose one with ",
                    Setting.SHEET);
        }
        if (found.isEmpty()) {
            return new JsonOutline(Form.RECORDS, USUAL_MEMBERS.get(0), List.of());
        }
        if (!found.get(0).path.isEmpty()) {
            notices.accept(Notice.of(
                    Notice.Kind.READING_ASSUMED,
                    "the records are read from " + Refusals.quote(found.get(0).path) + "; ",
                    Setting.SHEET,
                    " names another member"));
        }
        return found.get(0);
    }

    /** Collects all that could be a table; of those the plausible ones, and the ones with known names. */
    private static final class Search {
        private final ToIntFunction<List<String>> knownNames;
        private final Map<String, JsonOutline> all = new LinkedHashMap<>();
        private final List<JsonOutline> plausible = new ArrayList<>();
        private final List<JsonOutline> fitting = new ArrayList<>();

        Search(ToIntFunction<List<String>> knownNames) {
            this.knownNames = knownNames;
        }

        void visit(JsonSketch value, String path, List<String> columns) {
            boolean outer = path.indexOf('.') < 0;
            if (value.lists(JsonSketch::isObject) && !path.isEmpty()) {
                add(new JsonOutline(Form.RECORDS, path, List.of()), value.lists(this::isRecord), outer);
            } else if (value.lists(JsonSketch::isList)) {
                boolean named = !columns.isEmpty() || value.lists(row -> areKnown(row.texts()));
                add(new JsonOutline(Form.LISTS, path, columns), named, path.isEmpty() || USUAL_MEMBERS.contains(path));
            } else if (value.isObject() && !path.equals("geometry")) {
                visitObject(value, path);
            }
        }

        private void visitObject(JsonSketch object, String path) {
            Map<String, JsonSketch> members = object.members();
            List<String> columns = members.keySet().stream()
                    .filter(name -> isColumn(requireNonNull(members.get(name))))
                    .toList();
            boolean keyed = !members.isEmpty() && members.values().stream().allMatch(JsonSketch::isObject);
            if (keyed
                    && !areKnown(columns)
                    && members.values().stream().filter(JsonSketch::isWhole).allMatch(this::isRecord)
                    && isRecord(members.values().iterator().next())) {
                add(new JsonOutline(Form.KEYED_RECORDS, path, List.of()), true, true);
                return;
            }
            int plausibleBefore = plausible.size();
            int fittingBefore = fitting.size();
            JsonSketch names = members.get("columns");
            List<String> stated = names != null && names.lists(JsonSketch::isScalar) ? names.texts() : List.of();
            members.forEach((name, member) -> visit(member, path.isEmpty() ? name : path + "." + name, stated));
            if (names != null && !stated.isEmpty() && members.containsKey("index") && !members.containsKey("data")) {
                // A long index hides the data behind it.
                add(new JsonOutline(Form.LISTS, path.isEmpty() ? "data" : path + ".data", stated), true, true);
            } else if (!columns.isEmpty() && fitting.size() == fittingBefore) {
                boolean onlyColumns = path.isEmpty()
                        && plausible.size() == plausibleBefore
                        && columns.size() == members.size()
                        && !isRecord(object)
                        && !members.containsKey("coordinates");
                add(new JsonOutline(Form.COLUMNS, path, List.of()), areKnown(columns), onlyColumns);
            }
        }

        private static boolean isColumn(JsonSketch value) {
            return value.lists(JsonSketch::isScalar)
                    || (!value.members().isEmpty()
                            && value.members().values().stream().allMatch(JsonSketch::isScalar));
        }

        private boolean isRecord(JsonSketch object) {
            return areKnown(object.leaves()) || object.members().containsKey("geometry");
        }

        private boolean areKnown(List<String> names) {
            return knownNames.applyAsInt(names) >= 2;
        }

        private void add(JsonOutline outline, boolean fits, boolean isPlausible) {
            all.put(outline.path, outline);
            if (fits) {
                fitting.add(outline);
            } else if (isPlausible) {
                plausible.add(outline);
            }
        }
    }
}
