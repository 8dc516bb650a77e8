package org.crosslink.internal.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.input.scenario.Prices;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.StationChoice;
import org.crosslink.internal.siting.Siting;

/**
 * One combination of a study's values, as far as it is known without planning.
 *
 * @param price its terminals, if the study has no prices
 */
record Design(Trial trial, Hardware hardware, double price) {
    /**
     * What designs share that differ only in their orbits, limits and options.
     *
     * @param terminals of all its satellites and stations; one that serves several types counts once
     * @param stations those that it has or chooses from; empty without positions
     */
    record Hardware(long terminals, BigDecimal price, Yardstick yardstick, List<Station> stations) {
        static Hardware of(Scenario scenario, Study study) {
            Prices prices = study.prices();
            if (prices != null) {
                refuseUnlikeCandidates(scenario, study);
            }
            Network network = Siting.anyPick(scenario).network();
            long terminals = terminalsOf(network);
            return new Hardware(
                    terminals,
                    prices == null ? BigDecimal.valueOf(terminals) : prices.of(network),
                    Yardstick.of(scenario),
                    stations(scenario));
        }

        /** The price must be known before the pick. */
        private static void refuseUnlikeCandidates(Scenario scenario, Study study) {
            StationChoice choice = scenario.stationChoice();
            Network network = scenario.network();
            if (choice != null
                    && choice.names().stream()
                                    .map(name -> network.nodes()
                                            .get(network.id(name))
                                            .terminals())
                                    .distinct()
                                    .count()
                            > 1) {
                throw Place.of(study.file())
                        .error(
                                "the candidate stations differ in their terminals, so a choice of them has no one price",
                                "Give them all the same terminals, and list any other station as a fixed one.");
            }
        }

        private static List<Station> stations(Scenario scenario) {
            Positions positions = scenario.positions();
            if (positions == null) {
                return List.of();
            }
            Network network = scenario.network();
            StationChoice choice = scenario.stationChoice();
            List<String> candidates = choice == null ? List.of() : choice.names();
            double[] km = positions.earthFixedKm(0);
            return IntStream.range(network.satellites(), network.linkable())
                    .mapToObj(node -> new Station(
                            network.name(node),
                            List.of(km[3 * node], km[3 * node + 1], km[3 * node + 2]),
                            candidates.contains(network.name(node))))
                    .toList();
        }
    }

    record Station(String name, List<Double> earthFixedKm, boolean isCandidate) {}

    static Design of(Trial trial, Hardware hardware) {
        Prices prices = trial.study().prices();
        BigDecimal ofValues = prices == null ? BigDecimal.ZERO : prices.of(trial.settings());
        return new Design(trial, hardware, hardware.price().add(ofValues).doubleValue());
    }

    /** With the stations that its run has picked. Only a study without prices may have candidates that differ. */
    Design asPicked(Network network) {
        long terminals = terminalsOf(network);
        return of(
                trial,
                new Hardware(terminals, BigDecimal.valueOf(terminals), hardware.yardstick(), hardware.stations()));
    }

    private static long terminalsOf(Network network) {
        return network.nodes().stream()
                .flatMap(node -> node.terminals().values().stream())
                .mapToLong(Integer::longValue)
                .sum();
    }

    Yardstick yardstick() {
        return hardware.yardstick();
    }
}
