package org.crosslink.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.bound.TerminalBound;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.delivery.DeliveryBound;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.throughput.ThroughputBound;
import org.crosslink.internal.run.Run;

/** Holds requirements against the bounds that count terminals, which the ideal does not. */
final class TerminalLimits {
    /** In a larger network, a search of each step proves little in the time that it is worth. */
    private static final int MOST_NODES_SEARCHED = 48;

    private static final double NOISE = 1e-8;

    private TerminalLimits() {}

    static Outlook outlook(Scenario scenario, List<Requirement> requirements, Run run) {
        Limits limits = new Limits(requirements, null);
        return Objective.of(scenario)
                .match(
                        latency -> limits.availability()
                                .map(floor -> ofAvailability(scenario, floor, run))
                                .orElse(Outlook.OPEN)
                                .then(() -> limits.ceiling("score")
                                        // A further station can raise the score, so all candidates together bound
                                        // nothing.
                                        .filter(ceiling -> scenario.stationChoice() == null)
                                        .map(ceiling -> ofScore(scenario, ceiling, run))
                                        .orElse(Outlook.OPEN)),
                        traffic -> Outlook.OPEN,
                        delivery -> ofData(
                                limits.floor("delivered_gbit"),
                                limits.floor("delivered_share"),
                                IntStream.range(0, scenario.network().satellites())
                                        .mapToDouble(each -> scenario.data()
                                                .store(each)
                                                .offeredGbit((double)
                                                        scenario.timeline().horizonSeconds()))
                                        .sum(),
                                gbit -> DeliveryBound.gbit(scenario, gbit, run)),
                        throughput -> ofData(
                                limits.floor("throughput_gbps"),
                                limits.availability(),
                                scenario.data().requests().stream()
                                                .mapToDouble(Request::rateMbps)
                                                .sum()
                                        / 1000,
                                gbps -> ThroughputBound.gbps(scenario, gbps)));
    }

    private static Outlook ofAvailability(Scenario scenario, Requirement floor, Run run) {
        Network network = scenario.network();
        int routed = mostRouted(network);
        if ((double) routed / network.satellites() < floor.limit() - NOISE) {
            return Outlook.impossible(
                    floor,
                    "the terminals can join at most " + routed + " of the " + network.satellites()
                            + " satellites to the ground at once");
        }
        if (network.linkable() > MOST_NODES_SEARCHED || scenario.stationChoice() != null) {
            return Outlook.OPEN;
        }
        double most =
                1 - mean(StepOptima.idealBounds(scenario, run), StepBound::provedDisconnected) / network.satellites();
        return most < floor.limit() - NOISE
                ? Outlook.impossible(
                        floor,
                        "with these terminals it is at most " + floor.shown(most) + ", even if they turn in no time")
                : Outlook.open(1 - most);
    }

    /**
     * The routes of n satellites form a forest. At most d of them start with a down link, so at least n - d start with a
     * cross link, which takes two of their terminals. One that does not relay lends only one.
     */
    private static int mostRouted(Network network) {
        long downLinks = Math.min(
                IntStream.range(0, network.satellites())
                        .mapToLong(network::downTerminals)
                        .sum(),
                IntStream.range(network.satellites(), network.linkable())
                        .mapToLong(network::downTerminals)
                        .sum());
        int[] fewestFirst = IntStream.range(0, network.satellites())
                .map(each -> network.isRelay(each)
                        ? network.crossTerminals(each)
                        : Math.min(1, network.crossTerminals(each)))
                .sorted()
                .toArray();
        int most = 0;
        long terminals = 0;
        for (int count = 1; count <= fewestFirst.length && downLinks > 0; count++) {
            terminals += fewestFirst[fewestFirst.length - count];
            most = 2 * (count - downLinks) <= terminals ? count : most;
        }
        return most;
    }

    private static Outlook ofScore(Scenario scenario, Requirement ceiling, Run run) {
        List<StepBound> known = scenario.network().linkable() > MOST_NODES_SEARCHED
                ? Ideals.bounds(scenario, run)
                : StepOptima.idealBounds(scenario, run);
        double least = mean(TerminalBound.raise(scenario, known, 1, run), StepBound::lowerBound);
        return ceiling.holds(least * (1 - NOISE))
                ? Outlook.open(least / Math.max(1, ceiling.limit()))
                : Outlook.impossible(ceiling, "its lower bound is " + ceiling.shown(least));
    }

    private static double mean(List<StepBound> bounds, ToDoubleFunction<StepBound> figure) {
        return bounds.stream().mapToDouble(figure).average().orElseThrow();
    }

    /**
     * Of floors on an amount, and on its share of the whole.
     *
     * @param bound what no plan exceeds. It may stop looking once it is down to the amount that it is given
     */
    private static Outlook ofData(
            Optional<Requirement> amount, Optional<Requirement> share, double whole, DoubleUnaryOperator bound) {
        double ofAmount = amount.map(Requirement::limit).orElse(0.0);
        double needed = Math.max(ofAmount, whole * share.map(Requirement::limit).orElse(0.0));
        if (needed == 0) {
            return Outlook.OPEN;
        }
        Requirement floor = (needed == ofAmount ? amount : share).orElseThrow();
        double most = needed > whole * (1 + NOISE) ? whole : bound.applyAsDouble(needed * (1 - 100 * NOISE));
        return most < needed * (1 - NOISE)
                ? Outlook.impossible(
                        floor, "the links and terminals allow at most " + floor.shown(floor.limit() * most / needed))
                : Outlook.open(needed / most);
    }
}
