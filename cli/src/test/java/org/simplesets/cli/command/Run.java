package org.simplesets.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.simplesets.cli.console.Messages;
import org.simplesets.cli.console.Streams;
import picocli.CommandLine;

/** One run of the command in this process, with what it printed. */
record Run(int status, byte[] bytes, String err) {
    /** Each argument is its string; a list stands for its items. */
    static Run of(Object... args) {
        return piping(InputStream.nullInputStream(), args);
    }

    static Run piping(InputStream in, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] flat = Stream.of(args)
                .flatMap(arg -> arg instanceof List<?> list ? list.stream() : Stream.of(arg))
                .map(String::valueOf)
                .toArray(String[]::new);
        int status = Main.run(new Streams(in, out, err, false), flat);
        return new Run(status, out.toByteArray(), err.toString(UTF_8));
    }

    static CommandLine commandLine() {
        Streams streams = Streams.ofProcess();
        return Main.commandLine(streams, new Messages(streams, true), List.of());
    }

    /** Draws some input as JSON on standard output. */
    static Run drawing(String input, Object... options) {
        return drawing(input.getBytes(UTF_8), options);
    }

    static Run drawing(byte[] input, Object... options) {
        List<Object> flat = Stream.of(options)
                .<Object>flatMap(arg -> arg instanceof List<?> list ? list.stream() : Stream.of(arg))
                .toList();
        return piping(new ByteArrayInputStream(input), "draw", "-", "-o", "-", "--format", "json", flat);
    }

    /** The same with the least work after reading: lone discs that are far too small to meet. */
    static Run reading(String input, Object... options) {
        return reading(input.getBytes(UTF_8), options);
    }

    static Run reading(byte[] input, Object... options) {
        return drawing(input, "--radius", "0.001", "--time", "0", "--strays", "0", "--no-fuse", List.of(options));
    }

    String out() {
        return new String(bytes, UTF_8);
    }

    Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    Tree json() {
        return Tree.parse(succeeded().out());
    }

    /** The points of the drawing, each as "category x y". */
    List<String> points() {
        return json().get("points").items().stream()
                .map(point -> point.get("category") + " " + point.get("x") + " " + point.get("y"))
                .toList();
    }

    void refused(String... parts) {
        failed(Main.FAILED, parts);
    }

    void misused(String... parts) {
        failed(Main.WRONG_USAGE, parts);
    }

    private void failed(int expected, String... parts) {
        assertThat(status).as(err).isEqualTo(expected);
        assertThat(err).hasLineCount(1).startsWith("simplesets: ").contains(parts);
        assertThat(err).doesNotContain("internal error", "Exception");
        assertThat(bytes).isEmpty();
    }
}
