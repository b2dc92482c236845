import org.jspecify.annotations.NullMarked;

/** Finds patterns in categorical points, encloses them in stacked shapes, and lays out the figure. */
@NullMarked
module org.simplesets.engine {
    requires transitive org.simplesets.geometry;
    requires transitive java.desktop;
    requires commons.math3;
    requires org.apache.fontbox;
    requires org.apache.pdfbox.io;
    // FontBox needs it, but as an automatic module cannot say so.
    requires org.apache.commons.logging;

    exports org.simplesets;
    exports org.simplesets.compare;
    exports org.simplesets.drawing;
    exports org.simplesets.figure;
    exports org.simplesets.measure;
    exports org.simplesets.notice;
    exports org.simplesets.page to
            org.simplesets.svg;
    exports org.simplesets.pattern;
    exports org.simplesets.run;
}
