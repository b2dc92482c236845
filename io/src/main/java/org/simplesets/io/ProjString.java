package org.simplesets.io;

import org.simplesets.geo.Projection;
import org.simplesets.io.internal.proj.Proj4jProjection;

/** Makes projections of PROJ strings. */
public final class ProjString {
    private ProjString() {}

    /**
     * {@return the projection that a string defines} It is on WGS 84 unless the string names another datum. Its last
     * digits may differ between processors, unless it is one of the built-in projections.
     *
     * @param definition such as {@code +proj=utm +zone=32}; EPSG codes are not included
     * @throws IllegalArgumentException if it defines no projection that is computed as PROJ computes it
     */
    public static Projection parse(String definition) {
        return Proj4jProjection.stated(definition);
    }
}
