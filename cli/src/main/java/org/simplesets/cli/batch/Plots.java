package org.simplesets.cli.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.Coordinates;
import org.simplesets.Dataset;
import org.simplesets.Plot;
import org.simplesets.PlotBuilder;
import org.simplesets.Series;
import org.simplesets.cli.console.FileFailure;
import org.simplesets.cli.console.Flags;
import org.simplesets.cli.console.Messages;
import org.simplesets.cli.console.Streams;
import org.simplesets.cli.options.InputOptions;
import org.simplesets.cli.options.Method;
import org.simplesets.cli.options.MethodOptions;
import org.simplesets.cli.options.PartitionOptions;
import org.simplesets.cli.options.Placeholders;
import org.simplesets.cli.options.SelectionOptions;
import org.simplesets.cli.options.Times;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Extent;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Plane;
import org.simplesets.io.PatternsFile;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.RefusedException;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Partition;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** Draws every input, group, method and time, and hands each drawing on. */
public final class Plots {
    /** One data set, with its subject in messages. The notices are those already printed for its input. */
    private record Part(String input, String group, String subject, Dataset data, Set<Notice> told) {}

    private static final Set<Notice.Kind> OF_ONE_FIGURE = Set.of(Notice.Kind.LOOSE_POINTS, Notice.Kind.NO_SHAPES);

    private final InputOptions input;
    private final SelectionOptions selection;
    private final PartitionOptions partition;
    private final MethodOptions methods;
    private final Streams streams;
    private final Messages messages;
    private final Batch batch;
    private @Nullable PatternsFile patterns;
    private Function<Coordinates, Optional<Extent>> shown = coordinates -> Optional.empty();
    private List<String> categories = List.of();
    private BiFunction<String, String, Optional<String>> seriesOf = (name, group) -> Optional.empty();
    private Consumer<PlotBuilder> page = builder -> {};
    private Function<Map<String, String>, Optional<String>> pageOf = placeholders -> Optional.empty();
    private int columns;
    private final Map<String, Integer> panels = new HashMap<>();
    private final Map<Optional<String>, Series> series = new HashMap<>();

    public Plots(
            InputOptions input,
            SelectionOptions selection,
            PartitionOptions partition,
            MethodOptions methods,
            Streams streams,
            Messages messages) {
        this.input = input;
        this.selection = selection;
        this.partition = partition;
        this.methods = methods;
        this.streams = streams;
        this.messages = messages;
        batch = new Batch(messages);
    }

    /** Throws an IllegalArgumentException if the options do not go together, or not with these inputs. */
    public void check(List<String> inputs) {
        input.check();
        selection.check();
        partition.check();
        methods.check(partition);
        if (partition.patterns() != null && input.splits()) {
            throw new IllegalArgumentException("--patterns count the rows of a whole input, so it cannot be split");
        }
        Batch.checkStandardInput(Stream.concat(inputs.stream(), Stream.ofNullable(partition.patterns())));
    }

    /** Has each map keep an extent in one piece, and the groups of inputs with the same key share their scale. */
    public void show(
            Function<Coordinates, Optional<Extent>> extent, BiFunction<String, String, Optional<String>> seriesOf) {
        this.seriesOf = seriesOf;
        shown = extent;
    }

    /** Has the choices made for a page, or for one cell if several figures name it. */
    public void planFor(
            Consumer<PlotBuilder> page, Function<Map<String, String>, Optional<String>> pageOf, int columns) {
        this.page = page;
        this.pageOf = pageOf;
        this.columns = columns;
    }

    /** Runs the batch, and tells whether all went well. */
    public boolean run(List<String> inputs, Batch.Sink sink) {
        String patternsFile = partition.patterns();
        if (patternsFile != null
                && !batch.attempt(Streams.nameOfInput(patternsFile), () -> readPatterns(patternsFile))) {
            return batch.finish();
        }
        Deque<Part> parts = new ArrayDeque<>();
        for (String name : inputs) {
            batch.attempt(Streams.nameOfInput(name), () -> parts.addAll(read(name)));
        }
        List<Method> all = methods.methods();
        boolean isSeries = inputs.size() > 1
                || input.splits()
                || all.size() > 1
                || partition.times().size() > 1;
        categories = isSeries
                ? Batch.categoriesOf(parts.stream().map(part -> part.data().rows()))
                : List.of();
        for (Optional<String> key : parts.stream()
                .map(this::keyOf)
                .filter(Optional::isPresent)
                .distinct()
                .toList()) {
            List<Dataset> members = parts.stream()
                    .filter(part -> keyOf(part).equals(key))
                    .map(Part::data)
                    .toList();
            if (members.size() > 1 || all.size() > 1) {
                batch.attempt("", () -> series.put(key, Series.of(members)));
            }
        }
        parts.forEach(part -> all.forEach(method -> times(method)
                .forEach(time -> pageOf(part, method, time).ifPresent(name -> panels.merge(name, 1, Integer::sum)))));
        while (!parts.isEmpty()) {
            Part part = parts.remove();
            if (partition.statesRules() && !all.contains(Method.SIMPLESETS)) {
                messages.notice(part.subject(), "the time and the rules of SimpleSets do not apply to other methods");
            }
            for (Method method : all) {
                String subject = part.subject() + (all.size() > 1 ? ", " + method : "");
                batch.attempt(subject, () -> draw(part, subject, method, sink));
            }
        }
        sink.finish(batch);
        return batch.finish();
    }

    /** As typed, or one empty one. */
    private List<String> times(Method method) {
        return method == Method.SIMPLESETS
                        && patterns == null
                        && !partition.times().isEmpty()
                ? partition.times()
                : List.of("");
    }

    private Optional<String> pageOf(Part part, Method method, String time) {
        return pageOf.apply(Placeholders.values(part.input(), part.group(), method.toString(), time));
    }

    private Optional<String> keyOf(Part part) {
        return seriesOf.apply(part.input(), part.group());
    }

    private void readPatterns(String name) throws IOException {
        try (InputStream in = streams.open(name)) {
            patterns = PatternsFile.read(in);
        }
    }

    private List<Part> read(String name) throws IOException {
        List<Part> parts = new ArrayList<>();
        Set<Notice> told = new HashSet<>();
        input.read(name, streams).forEach((group, data) -> {
            String subject = Streams.nameOfInput(name) + (input.splits() ? ", '" + group + "'" : "");
            batch.attempt(subject, () -> {
                Part part = new Part(name, group, subject, selection.select(data), told);
                parts.add(part);
                tell(part, part.data().notices());
            });
        });
        return parts;
    }

    private void tell(Part part, List<Notice> notices) {
        notices.stream()
                .filter(part.told()::add)
                .forEach(notice -> messages.notice(Streams.nameOfInput(part.input()), notice));
    }

    private void draw(Part part, String subject, Method method, Batch.Sink sink) {
        PlotBuilder builder = builder(part.data(), method);
        Optional.ofNullable(series.get(keyOf(part))).ifPresent(builder::series);
        pageOf(part, method, times(method).get(0)).map(panels::get).ifPresent(count -> builder.panelOf(count, columns));
        List<String> times = times(method).contains("") ? List.of() : times(method);
        DoubleFunction<Plot> plots = times.isEmpty() ? time -> builder.build() : builder.buildOverTime();
        Set<String> reports = new LinkedHashSet<>();
        for (String typed : times(method)) {
            String named = subject + (times.size() > 1 ? ", time " + typed : "");
            batch.attempt(named, () -> {
                Plot plot;
                try {
                    plot = plots.apply(typed.isEmpty() ? 0 : Double.parseDouble(typed));
                } catch (RefusedException e) {
                    messages.notice(named + " is left out", methods.excused(method, e));
                    return;
                }
                // What is loose is this figure's own; the rest holds for the whole input.
                Map<Boolean, List<Notice>> isOwn = plot.notices().stream()
                        .collect(Collectors.partitioningBy(notice -> OF_ONE_FIGURE.contains(notice.kind())));
                tell(part, isOwn.getOrDefault(false, List.of()));
                isOwn.getOrDefault(true, List.of()).forEach(notice -> messages.notice(named, notice));
                String time = typed.isEmpty() ? Times.of(plot.drawing()) : typed;
                sink.accept(new Job(
                        part.input(),
                        named,
                        Placeholders.values(part.input(), part.group(), method.toString(), time),
                        plot.drawing(),
                        categories));
                report(plot, times).ifPresent(reports::add);
            });
        }
        reports.forEach(report -> messages.notice(subject, report));
    }

    private PlotBuilder builder(Dataset data, Method method) {
        PlotBuilder builder = input.plotOf(data)
                .method(methods.method(method, partition.settings().build())
                        .withExecution(Execution.parallel().reportingTo(messages)));
        selection.addInsets(builder, data.coordinates());
        if (patterns != null && patterns.isOverview()) {
            builder.overview(true);
        }
        selection.addDetail(builder, methods.methods().size() > 1);
        page.accept(builder);
        shown.apply(data.coordinates()).ifPresent(builder::extent);
        return patterns == null ? builder : builder.patterns(this::given);
    }

    private Partition given(Points points) {
        try {
            return requireNonNull(patterns).on(points);
        } catch (RefusedException e) {
            throw new UncheckedIOException(
                    new FileFailure(Streams.nameOfInput(String.valueOf(partition.patterns())), e));
        }
    }

    /** One line, which ends in the flags that give the same figures again. */
    private Optional<String> report(Plot plot, List<String> times) {
        if (plot.choices().isEmpty()) {
            return Optional.empty();
        }
        String flags = plot.choices().stream()
                .map(choice -> choice.setting() == Setting.TIME && !times.isEmpty()
                        ? Choice.of(Setting.TIME, String.join(",", times))
                        : choice)
                .map(Flags::of)
                .collect(Collectors.joining(" "));
        Plane plane = plot.drawing().points().plane();
        boolean stretched = plane instanceof ChartPlane chart && Math.abs(chart.aspect()) != 1 && !input.statesAspect();
        return Optional.of((stretched ? "the axes are scaled to fit the frame; " : "") + "drawn"
                + (plane instanceof MapPlane map ? " in the " + map.projection().name() + " projection" : "") + " with "
                + flags);
    }
}
