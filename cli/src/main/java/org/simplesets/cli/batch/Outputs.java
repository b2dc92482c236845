package org.simplesets.cli.batch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.cli.console.Messages;
import org.simplesets.cli.console.Streams;
import org.simplesets.cli.options.FigureOptions;
import org.simplesets.cli.options.Format;
import org.simplesets.cli.options.OutputOptions;
import org.simplesets.cli.options.Placeholders;
import org.simplesets.drawing.Drawing;
import org.simplesets.figure.Figure;
import org.simplesets.figure.FigureBuilder;
import org.simplesets.figure.PanelsBuilder;
import org.simplesets.io.DrawingJson;
import org.simplesets.io.GeoJson;
import org.simplesets.notice.Notice;
import org.simplesets.print.Eps;
import org.simplesets.print.Pdf;
import org.simplesets.print.Png;
import org.simplesets.print.PrintOptions;
import org.simplesets.print.Tiff;
import org.simplesets.render.StagedFile.Content;
import org.simplesets.svg.Svg;

/** Writes each drawing in the formats that the options name. Its figure is laid out once, and only if it is needed. */
public final class Outputs implements Batch.Sink {
    private final OutputOptions output;
    private final FigureOptions figure;
    private final Map<String, List<Job>> pages = new LinkedHashMap<>();
    private final Messages messages;
    private final Destinations destinations;
    private final PrintOptions print;

    /** Fails at once for an output that cannot be written. No file that is read may be one. */
    public Outputs(
            OutputOptions output,
            FigureOptions figure,
            Stream<String> inputs,
            List<Path> argumentFiles,
            Streams streams,
            Messages messages)
            throws IOException {
        this.output = output;
        this.figure = figure;
        this.messages = messages;
        List<Path> read = new ArrayList<>(argumentFiles);
        read.addAll(figure.filesRead());
        output.profile().ifPresent(read::add);
        inputs.filter(name -> !name.equals(Streams.STANDARD)).map(Path::of).forEach(read::add);
        destinations = new Destinations(read, streams.out());
        destinations.check(output.names());
        print = output.print(text -> messages.notice("simplesets", text));
    }

    @Override
    public void accept(Job job) throws IOException {
        List<String> names = new ArrayList<>(output.names());
        names.removeAll(output.pages());
        output.pages()
                .forEach(name -> pages.computeIfAbsent(job.fill(name), any -> new ArrayList<>())
                        .add(job));
        boolean hasPicture = names.stream().anyMatch(output::isPicture);
        write(
                job,
                job.subject(),
                names,
                hasPicture ? figure.onPage(builder(job), job::fill).build() : null);
    }

    private FigureBuilder builder(Job job) throws IOException {
        List<String> all = job.batchCategories();
        List<String> order = figure.order(
                all.isEmpty() ? job.drawing().points().includingBackground().categories() : all);
        return figure.builder(job.drawing(), job::fill).categories(all).categoryOrder(order);
    }

    private void write(Job job, String subject, List<String> names, @Nullable Figure picture) throws IOException {
        List<Notice> notices = picture == null ? List.of() : picture.notices();
        notices.forEach(notice -> messages.notice(subject, notice));
        Map<String, Content> contents = new LinkedHashMap<>();
        names.forEach(name -> contents.put(name, content(output.format(name), job.drawing(), picture)));
        messages.progress("writing", 1);
        destinations.write(job, contents);
    }

    /** Writes the pages of panels. One that lacks a panel would have other letters, and pass for whole. */
    @Override
    public void finish(Batch batch) {
        if (batch.hasFailed() && !pages.isEmpty()) {
            messages.error("no page of panels is written, since a figure failed");
            return;
        }
        for (List<Job> jobs : new LinkedHashSet<>(pages.values())) {
            List<String> names = new ArrayList<>(output.pages());
            names.removeIf(name -> !jobs.equals(pages.get(jobs.get(0).fill(name))));
            String subject = jobs.get(0).fill(names.get(0));
            batch.attempt(subject, () -> write(jobs.get(0), subject, names, page(inOrder(jobs, subject))));
        }
        if (output.names().stream().anyMatch(output::isPicture)) {
            figure.unmetGroups()
                    .forEach(group -> messages.notice(
                            "simplesets", "the notes for '" + group + "' are not shown: no figure has that name"));
        }
    }

    /** A text is the page's if it is the same for all panels, and otherwise each panel's own. */
    private Figure page(List<Job> jobs) throws IOException {
        Predicate<String> varies = text ->
                jobs.stream().anyMatch(job -> !job.fill(text).equals(jobs.get(0).fill(text)));
        String usual =
                Stream.of(Placeholders.NAME, Placeholders.GROUP).filter(varies).collect(joining(", "));
        String title = output.panelTitle()
                .orElse(varies.test(figure.texts().get(0)) ? figure.texts().get(0) : usual);
        String description = varies.test(figure.texts().get(1)) ? figure.texts().get(1) : "";
        List<Figure> panels = new ArrayList<>();
        for (Job job : jobs) {
            panels.add(builder(job)
                    .title(job.fill(title))
                    .description(job.fill(description))
                    .build());
        }
        PanelsBuilder page =
                output.page(panels, jobs.stream().map(Job::input).distinct().count() == 1);
        if (figure.texts().stream().skip(2).anyMatch(varies)) {
            throw new IllegalArgumentException("a page has one subtitle, caption and legend title, "
                    + "so their placeholders must be the same for all its panels");
        }
        return figure.onPage(page, text -> varies.test(text) ? "" : jobs.get(0).fill(text))
                .build();
    }

    /** Those that the stated order names come first, by their group or else by their input. */
    private List<Job> inOrder(List<Job> jobs, String subject) {
        Function<Job, String> name =
                job -> job.fill(job.fill(Placeholders.GROUP).isEmpty() ? Placeholders.NAME : Placeholders.GROUP);
        List<String> known = jobs.stream().map(name).toList();
        List<String> order = output.panelOrder(known);
        order.stream()
                .filter(first -> !known.contains(first))
                .forEach(first ->
                        messages.notice(subject, "--panel-order names '" + first + "', but no panel has that name"));
        return jobs.stream()
                .sorted(Comparator.comparingInt(
                        job -> order.contains(name.apply(job)) ? order.indexOf(name.apply(job)) : order.size()))
                .toList();
    }

    private Content content(Format format, Drawing drawing, @Nullable Figure picture) {
        return switch (format) {
            case JSON -> out -> DrawingJson.write(drawing, out);
            case GEOJSON -> out -> GeoJson.write(drawing, output.geoJson(), out);
            case SVG -> out -> Svg.write(requireNonNull(picture), out);
            case PDF -> out -> Pdf.write(requireNonNull(picture), print, out);
            case EPS -> out -> Eps.write(requireNonNull(picture), print, out);
            case PNG -> out -> Png.write(requireNonNull(picture), dpi(picture), out);
            case TIFF, TIF -> out -> Tiff.write(requireNonNull(picture), dpi(picture), print, out);
        };
    }

    private double dpi(Figure picture) {
        return figure.dpi().orElse(Png.usualDpi(picture));
    }
}
