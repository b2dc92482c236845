package org.simplesets.geo;

import java.util.Optional;
import java.util.stream.Stream;

/** A projection that this library computes itself, with the same bits on every machine. */
interface BuiltInProjection extends Projection {
    /** The meridian in the middle of the map. */
    double meridian();

    /** The same projection around another meridian. */
    BuiltInProjection around(double meridian);

    static Optional<Projection> defined(String definition) {
        double meridian = Degrees.parameter(definition, "lon_0");
        return Stream.<Projection>of(
                        new Stereographic(meridian, Degrees.parameter(definition, "lat_0")),
                        Mercator.trueAt(meridian, Degrees.parameter(definition, "lat_ts")),
                        Mercator.web(0),
                        new Lagrange(meridian),
                        new EqualEarth(meridian))
                .filter(projection -> projection.definition().equals(definition.strip()))
                .filter(projection -> Math.abs(Degrees.parameter(definition, "lat_(?:0|ts)")) <= 90)
                .findFirst();
    }
}
