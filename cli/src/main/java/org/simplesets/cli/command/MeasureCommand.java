package org.simplesets.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.simplesets.PlotBuilder;
import org.simplesets.cli.batch.Plots;
import org.simplesets.cli.console.FileFailure;
import org.simplesets.cli.console.Messages;
import org.simplesets.cli.console.Streams;
import org.simplesets.cli.options.InputOptions;
import org.simplesets.cli.options.MethodOptions;
import org.simplesets.cli.options.PartitionOptions;
import org.simplesets.cli.options.Placeholders;
import org.simplesets.cli.options.SelectionOptions;
import org.simplesets.figure.Length;
import org.simplesets.io.MeasuresReport;
import org.simplesets.measure.Measures;
import org.simplesets.run.Execution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code simplesets measure}: from files of points to the measures of their drawings. */
@Command(
        name = "measure",
        description = "Prints the paper's quality measures, in one row for each drawing.",
        customSynopsis = "simplesets measure INPUT... [options] [--json] [@FILE]",
        parameterListHeading = "%n",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  simplesets measure places.csv --method all",
            "  simplesets measure points.txt --radius 1 --time 2.5,3.5,4.5,6 --json"
        })
final class MeasureCommand implements Callable<Integer> {
    private final Streams streams;

    @Spec
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private CommandSpec spec;

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Any file that draw reads; - for standard input.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON instead of a table; a list if there can be several rows.")
    private boolean json;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print no messages but errors.")
    private boolean quiet;

    @Option(
            names = "--width",
            paramLabel = "LENGTH",
            description = "The page to choose for, such as 85mm. Default: 180mm.")
    private @Nullable Length width;

    @Option(
            names = "--height",
            paramLabel = "LENGTH",
            description = "Its height. Default: a little more than its width.")
    private @Nullable Length height;

    @Mixin(name = MethodOptions.HEADING)
    private MethodOptions methods = new MethodOptions();

    @Mixin(name = InputOptions.HEADING)
    private InputOptions input = new InputOptions();

    @Mixin(name = SelectionOptions.HEADING)
    private SelectionOptions selection = new SelectionOptions();

    @Mixin(name = PartitionOptions.HEADING)
    private PartitionOptions partition = new PartitionOptions();

    MeasureCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Messages messages = new Messages(streams, quiet);
        // Measures are of one view, which should hold all the points.
        selection.preferOneView();
        Plots plots = new Plots(input, selection, partition, methods, streams, messages);
        Main.checkUsage(spec, () -> plots.check(inputs));
        plots.planFor(this::onPage, placeholders -> Optional.empty(), 0);
        MeasuresReport report = new MeasuresReport();
        List<Measures> all = new ArrayList<>();
        boolean done = plots.run(inputs, job -> {
            Measures measures = Measures.of(job.drawing(), Execution.parallel().reportingTo(messages));
            all.add(measures);
            report.add(
                    partition.patterns() != null ? job.drawing().withMethod("given") : job.drawing(),
                    measures,
                    inputs.size() > 1 ? shown(job.input()) : null,
                    input.splits() ? shown(requireNonNull(job.placeholders().get(Placeholders.GROUP))) : null);
        });
        try {
            if (!all.isEmpty()) {
                print(report, all.get(0));
            }
        } catch (IOException e) {
            throw new FileFailure("standard output", e);
        }
        return Main.status(done);
    }

    private void onPage(PlotBuilder plot) {
        Optional.ofNullable(width).ifPresent(plot::width);
        Optional.ofNullable(height).ifPresent(plot::height);
    }

    private String shown(String name) {
        return json ? name : Messages.onOneLine(name);
    }

    /** The options alone decide between an object and a list, so that a script can rely on it. */
    private void print(MeasuresReport report, Measures first) throws IOException {
        OutputStream out = new BufferedOutputStream(streams.out());
        if (!json) {
            report.writeTable(out);
        } else if (inputs.size() > 1
                || input.splits()
                || partition.times().size() > 1
                || methods.methods().size() > 1) {
            report.writeJson(out);
        } else {
            MeasuresReport.writeJson(first, out);
        }
    }
}
