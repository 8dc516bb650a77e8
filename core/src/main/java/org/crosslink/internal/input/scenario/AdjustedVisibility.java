package org.crosslink.internal.input.scenario;

import java.util.List;
import org.crosslink.internal.geometry.GroundLink;
import org.crosslink.internal.geometry.LinkLimits;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;

/** Lines of sight from files, under a scenario's limits of range and with its terrestrial links. */
final class AdjustedVisibility implements Visibility {
    private final Visibility given;
    private final Network network;
    private final List<LinkLimits> limits;
    private final List<GroundLink> groundLinks;
    private final double groundFactor;

    private AdjustedVisibility(
            Visibility given,
            Network network,
            List<LinkLimits> limits,
            List<GroundLink> groundLinks,
            double groundFactor) {
        this.given = given;
        this.network = network;
        this.limits = limits;
        this.groundLinks = groundLinks;
        this.groundFactor = groundFactor;
    }

    /**
     * Takes the limits in the order of the network's types. A file's own terrestrial link wins over the scenario's.
     *
     * @param groundFactor for the files' terrestrial links; the scenario's have had theirs
     */
    static Scenario of(Scenario given, List<LinkLimits> limits, List<GroundLink> groundLinks, double groundFactor) {
        boolean limited = limits.stream()
                .anyMatch(limit -> limit.maxRangeKm() < Sightlines.FARTHEST_KM || limit.minRangeKm() > 0);
        return limited || !groundLinks.isEmpty() || groundFactor != 1
                ? given.withVisibility(
                        new AdjustedVisibility(given.visibility(), given.network(), limits, groundLinks, groundFactor))
                : given;
    }

    @Override
    public Sightlines at(int step) {
        Sightlines lines = given.at(step);
        Sightlines.Builder adjusted = new Sightlines.Builder();
        for (int i = 0; i < lines.size(); i++) {
            int shared = network.sharedTypes(lines.from(i), lines.to(i));
            int types = lines.types(i);
            for (int type = 0; type < limits.size(); type++) {
                if (lines.rangeKm(i) > limits.get(type).maxRangeKm()
                        || lines.rangeKm(i) < limits.get(type).minRangeKm()) {
                    types &= ~(shared & 1 << type);
                }
            }
            if (groundFactor != 1 && lines.isTerrestrial(network, i)) {
                adjusted.add(
                        lines.from(i), lines.to(i), GroundLinks.stretchedKm(lines.rangeKm(i), groundFactor), types);
            } else if (shared == 0 || (types & shared) != 0) {
                adjusted.add(lines.from(i), lines.to(i), lines.rangeKm(i), types);
            }
        }
        for (GroundLink link : groundLinks) {
            if (lines.indexOf(Pair.of(link.from(), link.to())) < 0) {
                adjusted.add(link.from(), link.to(), Sightlines.toWholeMetres(link.lengthKm()));
            }
        }
        return adjusted.build();
    }
}
