package org.crosslink.internal.input.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosslink.internal.geometry.Ephemeris;
import org.crosslink.internal.geometry.LinkLimits;
import org.crosslink.internal.geometry.Optics;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;

/** Joins what the parts of a scenario file say of where terminals can point, all of which needs orbits. */
record PointingKeys(EquipmentReader equipment, Satellites satellites, Stations stations, Links links) {
    /** Refuses the first of some such keys, for a scenario whose nodes come from a table. */
    static void refuseWithTable(Stream<Value> keys) {
        refuse(
                keys.findFirst(),
                "needs orbits, which a table of nodes does not have",
                "Remove it, or give 'satellites' and 'stations' in place of 'nodes'.");
    }

    Optics optics(Network network, Ephemeris ephemeris, List<LinkLimits> limits) {
        return new Optics(network, ephemeris, limits, satellites.attitudes(network), stations.skylines(network));
    }

    /** The scenario with its geometry, which it keeps even if nothing is declared: an option may follow. */
    Scenario applyTo(Scenario scenario, Optics optics, Consumer<String> warnings) {
        BlindTerminals.warn(scenario, optics, equipment::placeOf, warnings);
        RealTerminals real = RealTerminals.NONE.withPointing(optics);
        return scenario.withRealTerminals(firstKey().isPresent() ? real.declared() : real);
    }

    /** Likewise, where files give the lines of sight and so stand for the Earth. */
    Scenario applyToFiles(Scenario given, Consumer<String> warnings) {
        if (!(given.positions() instanceof Ephemeris ephemeris)) {
            refuse(
                    firstKey(),
                    "needs the orbits, but the files of 'visibility' give no date for time 0",
                    "Give that date as the scenario's start.");
            return given;
        }
        Optics optics = optics(
                given.network(),
                ephemeris,
                links.limits().stream().map(LinkLimits::withoutEarth).toList());
        return applyTo(given.withVisibility(new SightWithOrbits(given.visibility(), optics)), optics, warnings);
    }

    private Optional<Value> firstKey() {
        return Stream.of(equipment.angles(), satellites.attitudeKeys(), stations.skyKeys(), links.needingOrbits())
                .flatMap(keys -> keys)
                .findFirst();
    }

    private static void refuse(Optional<Value> key, String problem, String remedy) {
        if (key.isPresent()) {
            throw key.get().place().error(key.get().key() + " " + problem, remedy);
        }
    }
}
