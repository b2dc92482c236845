package org.simplesets.internal.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simplesets.internal.partition.admissibility.Admissibility;
import org.simplesets.internal.partition.events.MergeEvent;
import org.simplesets.internal.partition.state.BankJoin;
import org.simplesets.internal.partition.state.BankLimits;
import org.simplesets.internal.partition.state.LivePartition;
import org.simplesets.internal.partition.state.LivePattern;
import org.simplesets.internal.partition.state.PartitionView;
import org.simplesets.internal.partition.state.Rules;
import org.simplesets.internal.partition.state.Sources;
import org.simplesets.internal.partition.state.Strays;
import org.simplesets.internal.sites.Sites;
import org.simplesets.testdata.Sample;

/**
 * A partition in mid-run, from text such as {@code bank a 0 0, 4 0; point b 2 1; island a 9 0, 9 3, 12 0}. A block is
 * an island on the unit lattice: {@code block a X Y COLUMNS ROWS}. Patterns are formed, and numbered, in the order
 * given.
 */
final class Staged {
    final LivePartition partition;
    final PartitionView view;
    private final List<LivePattern> patterns = new ArrayList<>();

    Staged(Rules rules, String text) {
        List<List<String>> groups =
                Arrays.stream(text.split("; ")).map(Staged::rows).toList();
        Sample sample = Sample.parse(groups.stream().flatMap(List::stream).collect(Collectors.joining(";")));
        Sites sites = new Sites(Described.points(sample));
        partition = new LivePartition(sites);
        view = new PartitionView(partition, rules);
        int[] siteOfRow = new int[sample.size()];
        for (int site = 0; site < sites.count(); site++) {
            for (int row : sites.rowsAt(new int[] {site})) {
                siteOfRow[row] = site;
            }
        }
        int row = 0;
        for (int i = 0; i < groups.size(); i++) {
            int[] members = Arrays.stream(siteOfRow, row, row + groups.get(i).size())
                    .distinct()
                    .toArray();
            row += groups.get(i).size();
            List<LivePattern> points =
                    Arrays.stream(members).mapToObj(view::owner).toList();
            boolean isIsland = members.length > 1 && !text.split("; ")[i].startsWith("bank");
            patterns.add(isIsland ? island(points) : bank(points));
        }
    }

    /** The default rules at radius 2.5, which tells radii from units. */
    static Rules rules(boolean absorb, double straysPercent) {
        return new Rules(2.5, 0.2, true, true, true, true, new BankLimits(2, 1.2, Math.PI), absorb, straysPercent);
    }

    private static List<String> rows(String pattern) {
        String[] words = pattern.split(" ", 3);
        if (!words[0].equals("block")) {
            return Arrays.stream(words[2].split(", "))
                    .map(place -> words[1] + " " + place)
                    .toList();
        }
        double[] block = Arrays.stream(words[2].split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        int height = (int) block[3];
        return IntStream.range(0, (int) block[2] * height)
                .mapToObj(i -> words[1] + " " + (block[0] + i / height) + " " + (block[1] + i % height))
                .toList();
    }

    private LivePattern bank(List<LivePattern> points) {
        LivePattern bank = points.get(0);
        for (int i = 1; i < points.size(); i++) {
            LivePattern next = points.get(i);
            BankJoin join = new BankJoin(bank, points.get(i - 1).lowest, next, next.lowest);
            bank = partition.mergeIntoBank(new Sources(view, bank, next), join, 0);
        }
        return bank;
    }

    /** Merges patterns, whatever is in the way. */
    LivePattern island(List<LivePattern> parts) {
        Sources sources = new Sources(view, parts.get(0), parts.get(1)).with(parts.subList(2, parts.size()));
        Strays strays = Admissibility.ofIsland(view, sources).strays();
        return partition.mergeIntoIsland(sources, IslandCoverRadius.of(view, sources), strays, 0);
    }

    LivePattern get(int index) {
        return patterns.get(index);
    }

    Sources sources(int first, int second, int... more) {
        return new Sources(view, get(first), get(second))
                .with(Arrays.stream(more).mapToObj(this::get).toList());
    }

    MergeEvent pair(int first, int second) {
        return new MergeEvent(view.sites, get(first), get(second), view.gap(get(first), get(second), 1e9));
    }

    /** The numbers of some patterns, ascending. */
    List<Integer> numbers(List<LivePattern> some) {
        return some.stream().map(patterns::indexOf).sorted().toList();
    }
}
