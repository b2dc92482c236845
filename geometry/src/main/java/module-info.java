import org.jspecify.annotations.NullMarked;

/** An exact kernel for regions bounded by segments and circular arcs. */
@NullMarked
module org.simplesets.geometry {
    requires transitive org.apache.commons.geometry.core;
    requires transitive org.apache.commons.geometry.euclidean;
    requires static transitive java.desktop;
    requires static transitive org.jspecify;
    // Commons Geometry needs it, but as an automatic module cannot say so.
    requires org.apache.commons.numbers.core;

    exports org.simplesets.geometry;
    exports org.simplesets.geometry.curve;
    exports org.simplesets.geometry.pointset;
    exports org.simplesets.geometry.area to
            org.simplesets.engine;
    exports org.simplesets.geometry.exact to
            org.simplesets.engine;
    exports org.simplesets.geometry.proximity to
            org.simplesets.engine;
    exports org.simplesets.geometry.index to
            org.simplesets.engine;
}
