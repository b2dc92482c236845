import org.jspecify.annotations.NullMarked;

/** The {@code simplesets} command. It exports nothing, and uses only what the libraries export to everyone. */
@NullMarked
module org.simplesets.cli {
    requires org.simplesets.io;
    requires org.simplesets.print;
    requires org.simplesets.svg;
    requires info.picocli;

    opens org.simplesets.cli.command to
            info.picocli;
    opens org.simplesets.cli.options to
            info.picocli;
}
