import org.jspecify.annotations.NullMarked;

/** Reads tables, GIS files and result sets; stores drawings and reads them back; writes GeoJSON. */
@NullMarked
module org.simplesets.io {
    requires transitive org.simplesets.engine;
    requires transitive java.sql;
    requires com.fasterxml.jackson.core;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.commons.csv;
    requires proj4j;

    exports org.simplesets.io;
}
