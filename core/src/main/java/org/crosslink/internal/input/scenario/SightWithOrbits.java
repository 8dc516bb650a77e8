package org.crosslink.internal.input.scenario;

import org.crosslink.internal.geometry.FlyableVisibility;
import org.crosslink.internal.geometry.Optics;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;

/** Lines of sight from files, between nodes that have orbits. The orbits count only once real terminals are declared. */
final class SightWithOrbits implements Visibility {
    private final Visibility given;
    private final Optics optics;

    SightWithOrbits(Visibility given, Optics optics) {
        this.given = given;
        this.optics = optics;
    }

    @Override
    public Sightlines at(int step) {
        return given.at(step);
    }

    @Override
    public Visibility atEveryInstant() {
        return new FlyableVisibility(given, optics);
    }
}
