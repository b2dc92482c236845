package org.simplesets.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.simplesets.cli.batch.Outputs;
import org.simplesets.cli.batch.Plots;
import org.simplesets.cli.console.Messages;
import org.simplesets.cli.console.Streams;
import org.simplesets.cli.options.FigureOptions;
import org.simplesets.cli.options.InputOptions;
import org.simplesets.cli.options.MethodOptions;
import org.simplesets.cli.options.OutputOptions;
import org.simplesets.cli.options.PartitionOptions;
import org.simplesets.cli.options.SelectionOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code simplesets draw}: from files of points to figures. */
@Command(
        name = "draw",
        description = "Draws a figure of each input.",
        customSynopsis = "simplesets draw INPUT... -o OUTPUT [-o OUTPUT]... [options] [@FILE]",
        parameterListHeading = "%n",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  simplesets draw places.csv -o places.svg",
            "  simplesets draw stops.csv --lon LAENGE --lat BREITE --category VERKEHR -o stops.pdf --width 85mm",
            "  simplesets draw points.txt --radius 1 --time 2.5,3.5,4.5,6 -o 'points-{time}.png'",
            "  simplesets draw *.geojson --split-by year -o '{name}/{group}.svg' @house-style.txt",
            "",
            "Exit status: 0 done, 1 bad input or a failure to read or write, 2 wrong usage."
        })
final class DrawCommand implements Callable<Integer> {
    private final Streams streams;
    private final List<Path> argumentFiles;

    @Spec
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private CommandSpec spec;

    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "CSV, TSV, .xlsx, JSON, GeoJSON, KML, GPX, a Shapefile, or lines of 'category x y'; "
                    + "- for standard input. An argument @FILE stands for the arguments in that file.")
    private List<String> inputs = new ArrayList<>();

    @Mixin(name = OutputOptions.HEADING)
    private OutputOptions output = new OutputOptions();

    @Mixin(name = InputOptions.HEADING)
    private InputOptions input = new InputOptions();

    @Mixin(name = MethodOptions.HEADING)
    private MethodOptions methods = new MethodOptions();

    @Mixin(name = SelectionOptions.HEADING)
    private SelectionOptions selection = new SelectionOptions();

    @Mixin(name = PartitionOptions.HEADING)
    private PartitionOptions partition = new PartitionOptions();

    @Mixin(name = FigureOptions.HEADING)
    private FigureOptions figure = new FigureOptions();

    DrawCommand(Streams streams, List<Path> argumentFiles) {
        this.argumentFiles = argumentFiles;
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Messages messages = new Messages(streams, output.quiet());
        Plots plots = new Plots(input, selection, partition, methods, streams, messages);
        Main.checkUsage(spec, () -> {
            plots.check(inputs);
            output.check(
                    inputs.size(),
                    input.splits(),
                    methods.methods().size(),
                    partition.times().size());
            figure.check();
        });
        Stream<String> read = Stream.concat(inputs.stream(), Stream.ofNullable(partition.patterns()));
        Outputs outputs =
                new Outputs(output, figure, Stream.concat(read, input.filesRead()), argumentFiles, streams, messages);
        plots.planFor(figure::planFor, output::pageOf, output.panelColumns());
        plots.show(figure::extent, output::series);
        return Main.status(plots.run(inputs, outputs));
    }
}
