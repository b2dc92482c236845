package org.simplesets.cli.command;

import static org.simplesets.cli.output.JsonNumbers.shortest;
import static org.simplesets.cli.table.InputException.quote;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.simplesets.SimpleSets;
import org.simplesets.cli.input.Coordinates.Kind;
import org.simplesets.cli.input.Dataset;
import org.simplesets.cli.input.PatternsFile;
import org.simplesets.cli.plane.Extent;
import org.simplesets.cli.plane.MapPlane;
import org.simplesets.cli.plane.Plane;
import org.simplesets.cli.table.InputException;
import org.simplesets.pattern.Points;
import org.simplesets.run.Execution;

/** Draws every input, group, method and time, and hands each drawing on. One failure stops no other. */
final class Batch {
    /** What a command does with each drawing. */
    @FunctionalInterface
    interface Sink {
        void accept(Job job) throws IOException;
    }

    @FunctionalInterface
    private interface Step {
        void run() throws IOException;
    }

    private record Part(String input, String subject, Dataset data) {}

    private final InputOptions input;
    private final PartitionOptions partition;
    private final MethodOptions methods;
    private final Streams streams;
    private final Messages messages;
    private @Nullable PatternsFile patterns;
    private @Nullable Extent shown;
    private boolean failed;

    Batch(InputOptions input, PartitionOptions partition, MethodOptions methods, Streams streams, Messages messages) {
        this.input = input;
        this.partition = partition;
        this.methods = methods;
        this.streams = streams;
        this.messages = messages;
    }

    /** Throws an IllegalArgumentException if the options do not go together, or not with these inputs. */
    void check(List<String> inputs) {
        input.check();
        partition.check();
        methods.check(partition);
        if (partition.patterns() != null && input.splits()) {
            throw new IllegalArgumentException("--patterns count the rows of a whole input, so it cannot be split");
        }
        long piped = inputs.stream().filter(Streams.STANDARD::equals).count();
        if (piped + (Streams.STANDARD.equals(partition.patterns()) ? 1 : 0) > 1) {
            throw new IllegalArgumentException("standard input can be read only once");
        }
    }

    /** Has each map keep an extent in one piece. */
    void show(@Nullable Extent extent) {
        shown = extent;
    }

    /** Runs the batch, and returns the exit status. */
    int run(List<String> inputs, Sink sink) {
        String patternsFile = partition.patterns();
        if (patternsFile != null && !attempt(Streams.nameOfInput(patternsFile), () -> readPatterns(patternsFile))) {
            return Main.FAILED;
        }
        // All is read before anything is drawn, since a category's colour depends on the whole batch.
        Deque<Part> parts = new ArrayDeque<>();
        for (String name : inputs) {
            attempt(Streams.nameOfInput(name), () -> parts.addAll(read(name)));
        }
        SortedSet<String> sorted = new TreeSet<>();
        parts.forEach(part -> sorted.addAll(part.data().categories()));
        List<String> categories = List.copyOf(sorted);
        while (!parts.isEmpty()) {
            attempt(parts.element().subject(), () -> draw(parts.remove(), categories, sink));
        }
        messages.clearProgress();
        return failed ? Main.FAILED : Main.DONE;
    }

    private boolean attempt(String subject, Step step) {
        try {
            step.run();
            return true;
        } catch (IOException | RuntimeException | Error e) {
            messages.failure(e instanceof FileFailure ? "" : subject, e);
            failed = true;
            return false;
        }
    }

    private void readPatterns(String name) throws IOException {
        try (InputStream in = streams.open(name)) {
            patterns = PatternsFile.read(in);
        }
    }

    private List<Part> read(String name) throws IOException {
        String subject = Streams.nameOfInput(name);
        List<String> notices = new ArrayList<>();
        List<Dataset> datasets;
        try {
            datasets = input.read(name, streams, notices::add);
        } catch (InputException e) {
            // How the file was taken may be the reason for its refusal.
            throw notices.isEmpty() ? e : new InputException(e.getMessage() + " (" + String.join("; ", notices) + ")");
        }
        Kind kind = datasets.get(0).coordinates().kind();
        if (input.statesAspect() && (kind == Kind.PLAIN || kind == Kind.GEOGRAPHIC)) {
            notices.add("--aspect is not applied: neither 'category x y' nor a map is ever stretched");
        }
        if (input.statesProjection() && kind != Kind.GEOGRAPHIC) {
            notices.add("--projection is not applied: the columns are not named as --lon and --lat");
        }
        notices.forEach(notice -> messages.notice(subject, notice));
        return datasets.stream()
                .map(data -> new Part(name, subject + (input.splits() ? ", " + quote(data.group()) : ""), data))
                .toList();
    }

    private void draw(Part part, List<String> categories, Sink sink) throws IOException {
        Plane plane = input.planeChoice(partition.statesRadius()).planeFor(part.data(), shown);
        Points points = part.data().in(plane);
        List<Method> all = methods.methods();
        if (partition.statesRules() && !all.contains(Method.SIMPLESETS)) {
            messages.notice(part.subject(), "the time and the rules of SimpleSets do not apply to other methods");
        }
        for (Method method : all) {
            Part named = new Part(part.input(), part.subject() + (all.size() > 1 ? ", " + method : ""), part.data());
            attempt(named.subject(), () -> draw(named, method, plan(method, points), plane, categories, sink));
        }
    }

    private void draw(Part part, Method method, Plan plan, Plane plane, List<String> categories, Sink sink) {
        boolean anyDone = false;
        for (Variant variant : plan.variants()) {
            String subject = part.subject() + (plan.variants().size() > 1 ? ", time " + variant.time() : "");
            Map<String, String> placeholders =
                    Placeholders.values(part.input(), part.data().group(), method, variant.time());
            anyDone |= attempt(
                    subject,
                    () -> sink.accept(new Job(
                            part.input(),
                            subject,
                            placeholders,
                            variant.drawing().get(),
                            plane,
                            categories)));
        }
        if (anyDone) {
            report(part.subject(), plane, plan.flags());
        }
    }

    private Plan plan(Method method, Points points) throws IOException {
        SimpleSets settings = partition
                .settings()
                .execution(Execution.parallel().reportingTo(messages))
                .build();
        if (method != Method.SIMPLESETS) {
            return methods.plan(method, settings, points);
        }
        if (patterns == null) {
            return Plan.partitioning(settings, partition.times(), points);
        }
        try {
            return Plan.drawing(settings, patterns.on(points));
        } catch (InputException e) {
            throw new FileFailure(Streams.nameOfInput(String.valueOf(partition.patterns())), e);
        }
    }

    /** One line, which ends in the flags that give the same figure again. */
    private void report(String subject, Plane plane, String flags) {
        if (plane instanceof Plane.Scaled scaled
                && scaled.yScale() != 1
                && !(flags.isEmpty() && input.statesAspect())) {
            String aspect = "--aspect " + shortest(scaled.yScale());
            String stretch = input.statesAspect() ? "" : "the axes are scaled to fit the frame; ";
            messages.notice(subject, stretch + "drawn with " + (flags + " " + aspect).strip());
        } else if (!flags.isEmpty()) {
            String map = plane instanceof MapPlane projected ? " in the " + projected.name() + " projection" : "";
            messages.notice(subject, "drawn" + map + " with " + flags);
        }
    }
}
