package org.simplesets.io.internal.columns;

import static org.simplesets.io.internal.text.Refusals.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.names.ColumnNames;
import org.simplesets.io.internal.formats.TableFile;
import org.simplesets.io.internal.table.Hints;
import org.simplesets.io.internal.table.Row;
import org.simplesets.io.internal.table.Table;
import org.simplesets.io.internal.table.Table.Layout;
import org.simplesets.io.internal.table.Tally;
import org.simplesets.io.internal.text.Numerals;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/** Adds the columns of a second table, which is held in memory, to the rows of an input that have the same key. */
public final class Join {
    private final Table input;
    private final String file;
    private final Consumer<Notice> notices;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Tally unmatched = new Tally();
    private final Tally repeated = new Tally();
    private final Tally keyless = new Tally();
    private List<String> added = List.of();
    private int ownKey;
    private int otherKey;

    private Join(Table input, String file, Consumer<Notice> notices) {
        this.input = input;
        this.file = file;
        this.notices = notices;
    }

    /** Reads the second table. Its notices and refusals start with its name. */
    public static Join read(
            Path file,
            Table input,
            @Nullable String key,
            @Nullable Charset encoding,
            ColumnRequest request,
            Consumer<Notice> notices)
            throws IOException {
        Join join = new Join(input, quote(String.valueOf(file.getFileName())), notices);
        // The table may have no numbers to tell its header by, but that has a name from the input, or the key's.
        Set<String> shared = Stream.concat(input.columns().stream(), Stream.ofNullable(key))
                .filter(name -> !name.isEmpty() && !Numerals.isNumber(name))
                .map(ColumnNames::folded)
                .collect(Collectors.toSet());
        Hints hints = new Hints(
                encoding,
                null,
                null,
                cells -> request.countKnownNames(cells)
                        + (cells.stream().map(ColumnNames::folded).anyMatch(shared::contains) ? 2 : 0));
        String subject = "in the joined " + join.file + ", ";
        Consumer<Notice> own = notice -> notices.accept(Notice.of(notice.kind(), subject, notice));
        try (InputStream in = Files.newInputStream(file)) {
            return TableFile.read(in, file, hints, own, table -> join.hold(table, key));
        } catch (InputException e) {
            throw Refusals.within(subject, e.notice());
        } catch (FileSystemException e) {
            String cause = Files.exists(file) ? "cannot be opened" : "does not exist";
            throw new IOException("the table to join, " + file + ", " + cause, e);
        }
    }

    private Join hold(Table other, @Nullable String key) throws IOException {
        chooseKeys(other, key);
        added = new ArrayList<>(other.columns());
        // The key keeps its place without a name, so that it is not found twice.
        added.set(otherKey, "");
        for (Row row = other.next(); row != null; row = other.next()) {
            if (row.width() > added.size() && other.layout() != Layout.SHEET && !row.isComment()) {
                throw row.refusal(
                        Notice.Kind.MALFORMED_INPUT,
                        "expected " + added.size() + " fields, but found " + row.width() + ": " + quote(row.cells()));
            }
            if (row.label(otherKey).isEmpty()) {
                keyless.add(row);
            } else if (rows.putIfAbsent(row.label(otherKey), row.followedBy(added.size(), new Row(0, List.of())))
                    != null) {
                repeated.add(row);
            }
        }
        return this;
    }

    private void chooseKeys(Table other, @Nullable String key) throws InputException {
        if (other.columns().isEmpty() || input.columns().isEmpty() || !other.hasHeader() || !input.hasHeader()) {
            throw Refusals.of(Notice.Kind.MALFORMED_INPUT, "or in the input, no header names the columns");
        }
        List<String> shared = other.columns().stream()
                .filter(name -> indexIn(input, name) >= 0)
                .toList();
        if (key == null && shared.size() > 1) {
            throw Refusals.of(
                    Notice.Kind.AMBIGUOUS_INPUT,
                    "any of " + quote(shared) + " could be the key; choose with ",
                    Setting.KEY);
        }
        String name = key != null
                ? key
                : shared.isEmpty() ? other.columns().get(Math.max(0, indexIn(other, "index"))) : shared.get(0);
        ownKey = indexIn(input, name);
        otherKey = indexIn(other, name);
        if (ownKey < 0 && otherKey < 0) {
            ownKey = ColumnNames.position(name, input.columns().size());
            otherKey = ColumnNames.position(name, other.columns().size());
        }
        if (ownKey < 0 && otherKey < 0) {
            throw Refusals.of(
                    Notice.Kind.NAME_NOT_FOUND,
                    Setting.KEY,
                    " " + quote(name) + " is not a column; ",
                    other.describeColumns());
        }
        // The labels of the rows come first in a table, but in pandas' JSON they are the last column.
        ownKey = ownKey >= 0 ? ownKey : Math.max(0, indexIn(input, "index"));
        otherKey = otherKey >= 0 ? otherKey : Math.max(0, indexIn(other, "index"));
        String own = input.columns().get(ownKey);
        String theirs = other.columns().get(otherKey);
        if (key == null || !own.equalsIgnoreCase(theirs)) {
            notices.accept(Notice.of(
                    Notice.Kind.READING_ASSUMED, quote(own) + " is matched with " + quote(theirs) + " of " + file));
        }
    }

    private static int indexIn(Table table, String name) {
        return table.columns().stream().map(ColumnNames::folded).toList().indexOf(ColumnNames.folded(name));
    }

    /** The input with the added columns. */
    public Table table() throws IOException {
        return input.widened(added, this::widen);
    }

    private Row widen(Row row) {
        int width = input.columns().size();
        Row match = rows.get(row.label(ownKey));
        boolean fixed = row.record() == 0 && input.layout() != Layout.SHEET;
        if (fixed && row.width() > width) {
            // It stays too wide by as much, and so is still refused.
            return row.followedBy(width + added.size(), new Row(0, row.cells().subList(width, row.width())));
        }
        if (fixed && row.cells().size() < width && (input.layout() == Layout.WORDS || match == null)) {
            return row;
        }
        if (match != null) {
            used.add(match.label(otherKey));
        } else if (!row.isComment()) {
            unmatched.add(row);
        }
        return row.followedBy(width, match != null ? match : new Row(0, Collections.nCopies(added.size(), "")));
    }

    /** After the last row, says what found no match; throws if nothing did. */
    public void report() throws InputException {
        if (used.isEmpty()) {
            throw Refusals.of(
                    Notice.Kind.AMBIGUOUS_INPUT,
                    "no key of the input is in " + file + ", whose keys are like "
                            + quote(rows.keySet().stream().limit(2).toList()) + "; name the column with ",
                    Setting.KEY);
        }
        unmatched.report(notices, Notice.Kind.DOUBTFUL_CATEGORY, file + " has no match for ", "of the input");
        repeated.report(notices, Notice.Kind.ROWS_SKIPPED, "in " + file + ", skipped ", "with an earlier row's key");
        keyless.report(notices, Notice.Kind.ROWS_SKIPPED, "in " + file + ", skipped ", "without a key");
        Tally unused = new Tally();
        rows.forEach((key, row) -> {
            if (!used.contains(key)) {
                unused.add(row);
            }
        });
        unused.report(
                notices, Notice.Kind.ROWS_SKIPPED, "in " + file + ", skipped ", "with a key that the input lacks");
    }
}
