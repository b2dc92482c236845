import org.jspecify.annotations.NullMarked;

/** Finds patterns in categorical points, encloses them in stacked shapes, and lays out the figure. */
@NullMarked
module org.simplesets.engine {
    requires transitive org.simplesets.geometry;
    requires transitive java.desktop;
    requires commons.math3;
    // The jar holds its own copy of these two, under another name, so that a host may have any version of PDFBox.
    requires static org.apache.fontbox;
    requires static org.apache.pdfbox.io;
    // That copy needs it.
    requires org.apache.commons.logging;

    exports org.simplesets;
    exports org.simplesets.compare;
    exports org.simplesets.drawing;
    exports org.simplesets.figure;
    exports org.simplesets.geo;
    exports org.simplesets.measure;
    exports org.simplesets.notice;
    exports org.simplesets.pattern;
    exports org.simplesets.render;
    exports org.simplesets.run;
    exports org.simplesets.view;
    exports org.simplesets.internal.fonts to
            org.simplesets.print;
    exports org.simplesets.internal.geodesy to
            org.simplesets.io;
    exports org.simplesets.internal.names to
            org.simplesets.io;
    exports org.simplesets.internal.numbers to
            org.simplesets.io;
    exports org.simplesets.internal.stored to
            org.simplesets.io;
    exports org.simplesets.internal.parallel to
            org.simplesets.io,
            org.simplesets.print;
}
