package org.crosslink.internal.search.delivery;

import java.util.List;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;

/** Lines of sight in which all stations are joined at no length, so that a route to the main station is one to any. */
record OneGround(Network network, Visibility given) implements Visibility {
    @Override
    public Sightlines at(int step) {
        return joined(given.at(step));
    }

    @Override
    public Sightlines among(int step, int[] pairs) {
        return joined(given.among(step, pairs));
    }

    @Override
    public Probe probe(int step) {
        return given.probe(step);
    }

    @Override
    public Probe apartFromGeometry(int step) {
        return given.apartFromGeometry(step);
    }

    @Override
    public List<Double> limits() {
        return given.limits();
    }

    private Sightlines joined(Sightlines lines) {
        Sightlines.Builder joined = new Sightlines.Builder(lines.size() + network.stations() * network.stations() / 2);
        for (int line = 0; line < lines.size() && network.isSatellite(lines.from(line)); line++) {
            joined.add(lines.from(line), lines.to(line), lines.rangeKm(line), lines.types(line));
        }
        for (int one = network.satellites(); one < network.linkable(); one++) {
            for (int other = one + 1; other < network.linkable(); other++) {
                joined.add(one, other, 0);
            }
        }
        return joined.build();
    }
}
