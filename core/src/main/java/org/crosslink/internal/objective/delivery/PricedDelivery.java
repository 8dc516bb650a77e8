package org.crosslink.internal.objective.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.rules.Turns;

/**
 * An upper bound on what any legal plan delivers, for any two sets of prices: a <i>value</i> from 0 to 1 of a Gbit on each
 * satellite in each step, and a <i>rent</i> of 0 or more for a second of each node's terminals in each step.
 *
 * <p>Proof. Give data the value 1 at a station, and 0 once it is lost or the horizon is over. What is delivered is then at most
 * the sum of all rises in value:
 * <ul>
 * <li>when data is made;
 * <li>from one step to the next, for at most a full storage;
 * <li>across a link, for at most its rate while it is up.
 * </ul>
 * Add the rent of all terminals for all the time, and take off that of each contact for as long as it holds its two, its turn
 * included. Since no node holds more terminals than it has, this lowers nothing. Now each opportunity can be taken alone, and
 * no plan earns more from it than the best set of intervals. Earnings are linear in an interval's ends, but where those or
 * the start of its turn cross into another step; so some best set has them only there, and {@link #earn} finds it.
 */
final class PricedDelivery {
    // How the best intervals come to be up in a step.
    private static final byte GOES_ON = 0;
    private static final byte WITH_STEP = 1;
    private static final byte AFTER_TURN = 2;
    private static final byte AFTER_ACQUISITION = 3;

    // By store and step: the values, and the bound's slope in them, less that of the storage.
    final double[][] value;
    final double[][] valueSlope;
    // By pool and step.
    final double[][] rent;
    final double[][] rentSlope;

    final List<Store> stores;
    final List<Opportunity> opportunities;

    private final Network network;
    private final int stepSeconds;
    private final int steps;
    final double offeredGbit;
    private final boolean hasCrossLinks;
    /** By port. A pool is a node's terminals for all the types that share any. */
    private final int[] poolOf;

    private final int[] terminalsOfPool;
    /** By pool, the rent from time 0 to the start of each step. */
    private final double[][] rentUntil;

    private final double[] atStation;
    // By type.
    private final double[] turnSeconds;
    /** The part of an opportunity that a contact must spend acquiring. From orbits, it may do so before the first step. */
    private final double[] acquiringSeconds;

    // By step of one opportunity.
    private final double[] earningRate;
    private final byte[] cameUp;
    private final boolean[] endsHere;

    /** Takes the satellites' stores; or one for them all, which stands for cross links that have no limit, and no cross opportunity. */
    PricedDelivery(Scenario scenario, List<Store> stores, List<Opportunity> opportunities) {
        this.stores = stores;
        this.opportunities = opportunities;
        network = scenario.network();
        stepSeconds = scenario.timeline().stepSeconds();
        steps = scenario.timeline().steps();
        offeredGbit = stores.stream()
                .mapToDouble(store -> store.offeredGbit((double) steps * stepSeconds))
                .sum();
        hasCrossLinks = opportunities.stream().anyMatch(each -> network.isSatellite(each.to));
        poolOf = new int[network.ports()];
        terminalsOfPool = numberPools();
        value = new double[stores.size()][steps];
        valueSlope = new double[stores.size()][steps];
        rent = new double[terminalsOfPool.length][steps];
        rentSlope = new double[terminalsOfPool.length][steps];
        rentUntil = new double[terminalsOfPool.length][steps];
        atStation = new double[steps];
        Arrays.fill(atStation, 1);
        Turns turns = new Turns(scenario);
        int types = network.types().size();
        turnSeconds = IntStream.range(0, types)
                .mapToDouble(type -> turns.shortestMillis(type) / 1000.0)
                .toArray();
        acquiringSeconds = IntStream.range(0, types)
                .mapToDouble(type ->
                        scenario.realTerminals().pointing() == null ? turns.acquisitionMillis(type) / 1000.0 : 0)
                .toArray();
        earningRate = new double[steps];
        cameUp = new byte[steps];
        endsHere = new boolean[steps];
    }

    private int[] numberPools() {
        List<Integer> sizes = new ArrayList<>();
        Arrays.fill(poolOf, Network.NONE);
        for (int node = 0; node < network.linkable(); node++) {
            for (int type = 0; type < network.types().size(); type++) {
                if (network.terminals(node, type) > 0 && poolOf[network.port(node, type)] == Network.NONE) {
                    sizes.add(fillPool(node, type, sizes.size()));
                }
            }
        }
        return sizes.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Returns how many terminals it has. */
    private int fillPool(int node, int firstType, int pool) {
        poolOf[network.port(node, firstType)] = pool;
        if (network.nodes().get(node).named().isEmpty()) {
            return network.terminals(node, firstType);
        }
        long terminals = network.serving(node, firstType);
        for (long known = 0; known != terminals; ) {
            known = terminals;
            for (int type = 0; type < network.types().size(); type++) {
                if ((network.serving(node, type) & terminals) != 0) {
                    terminals |= network.serving(node, type);
                    poolOf[network.port(node, type)] = pool;
                }
            }
        }
        return Long.bitCount(terminals);
    }

    int pool(int node, int type) {
        return poolOf[network.port(node, type)];
    }

    /** A satellite's place among the stores. */
    int store(int satellite) {
        return stores.size() == 1 ? 0 : satellite;
    }

    /** No more is ever held. */
    double storageGbit(int store) {
        return Math.min(offeredGbit, stores.get(store).storageGbit());
    }

    /** The most that an opportunity carries in a step. */
    double mostGbit(Opportunity opportunity, int step) {
        if (Double.isFinite(opportunity.gbps(step))) {
            return opportunity.gbps(step) * stepSeconds;
        }
        int store = store(opportunity.from);
        return hasCrossLinks
                ? offeredGbit
                : storageGbit(store) + stores.get(store).makesGbps() * stepSeconds;
    }

    /** The bound at the present prices. It also works out the slopes. */
    double boundGbit() {
        double bound = 0;
        for (int store = 0; store < value.length; store++) {
            double[] values = value[store];
            double made = stores.get(store).makesGbps() * stepSeconds;
            double sum = values[0];
            double rises = 0;
            for (int step = 1; step < steps; step++) {
                sum += values[step];
                rises += values[step] > values[step - 1] ? values[step] - values[step - 1] : 0;
            }
            bound += made * sum + storageGbit(store) * rises + stores.get(store).storedGbit() * values[0];
            Arrays.fill(valueSlope[store], made);
            valueSlope[store][0] += stores.get(store).storedGbit();
        }
        for (int pool = 0; pool < rent.length; pool++) {
            double sum = 0;
            for (int step = 0; step < steps; step++) {
                rentUntil[pool][step] = sum;
                sum += rent[pool][step] * stepSeconds;
            }
            bound += sum * terminalsOfPool[pool];
            Arrays.fill(rentSlope[pool], (double) stepSeconds * terminalsOfPool[pool]);
        }
        for (Opportunity opportunity : opportunities) {
            bound += earn(opportunity);
        }
        return bound;
    }

    private double[] values(int node) {
        return network.isSatellite(node) ? value[store(node)] : atStation;
    }

    /** The rise in value from the one end to the other if data may go that way; else less that of the way back, or 0. */
    private double rise(Opportunity opportunity, double atFrom, double atTo) {
        return network.isRelay(atTo > atFrom ? opportunity.to : opportunity.from) ? atTo - atFrom : 0;
    }

    private double earn(Opportunity opportunity) {
        double[] atFrom = values(opportunity.from);
        double[] atTo = values(opportunity.to);
        double[] fromRent = rent[pool(opportunity.from, opportunity.type)];
        double[] toRent = rent[pool(opportunity.to, opportunity.type)];
        double atOnce = 0;
        boolean everEarns = false;
        for (int step = opportunity.firstStep; step < opportunity.endStep(); step++) {
            double rise = Math.abs(rise(opportunity, atFrom[step], atTo[step]));
            double gbps = opportunity.gbps(step);
            if (gbps == Double.POSITIVE_INFINITY) {
                // It carries all that there is in no time, and so pays no rent.
                atOnce += rise * mostGbit(opportunity, step);
                carry(opportunity, step, mostGbit(opportunity, step));
                gbps = 0;
            }
            earningRate[step] = rise * gbps - fromRent[step] - toRent[step];
            everEarns |= earningRate[step] > 0;
        }
        return atOnce + (everEarns ? bestIntervals(opportunity) : 0);
    }

    private double bestIntervals(Opportunity opportunity) {
        double earliest = earliestSeconds(opportunity);
        double up = Double.NEGATIVE_INFINITY;
        double best = 0;
        int firstStep = (int) Math.min(opportunity.endStep(), earliest / stepSeconds);
        for (int step = firstStep; step < opportunity.endStep(); step++) {
            up += earningRate[step] * stepSeconds;
            cameUp[step] = GOES_ON;
            // A start earns nothing that going on would not, unless there was a break.
            for (byte way = WITH_STEP; up < best + earningRate[step] * stepSeconds || earningRate[step] < 0; way++) {
                if (way > (step == firstStep ? AFTER_ACQUISITION : AFTER_TURN)) {
                    break;
                }
                double start = startSeconds(opportunity, step, way);
                double anew = start < earliest
                        ? up
                        : best
                                - rentOfTurn(opportunity, start)
                                + earningRate[step] * ((step + 1.0) * stepSeconds - start);
                if (anew > up) {
                    up = anew;
                    cameUp[step] = way;
                }
            }
            endsHere[step] = up > best;
            best = endsHere[step] ? up : best;
        }
        boolean isUp = false;
        for (int step = opportunity.endStep() - 1; step >= firstStep; step--) {
            if (isUp || endsHere[step]) {
                isUp = cameUp[step] == GOES_ON;
                double start = startSeconds(opportunity, step, cameUp[step]);
                double end = (step + 1.0) * stepSeconds;
                double gbps = opportunity.gbps(step);
                carry(opportunity, step, Double.isFinite(gbps) ? gbps * (end - start) : 0);
                hold(opportunity, isUp ? start : start - turnSeconds[opportunity.type], end, step);
            }
        }
        return best;
    }

    private double earliestSeconds(Opportunity opportunity) {
        return opportunity.firstStep == 0
                ? 0
                : (double) opportunity.firstStep * stepSeconds + acquiringSeconds[opportunity.type];
    }

    private double startSeconds(Opportunity opportunity, int step, byte way) {
        double turn = turnSeconds[opportunity.type];
        return switch (way) {
            case AFTER_ACQUISITION -> earliestSeconds(opportunity);
            case AFTER_TURN -> (double) step * stepSeconds + (turn - Math.floor(turn / stepSeconds) * stepSeconds);
            default -> (double) step * stepSeconds;
        };
    }

    private double rentOfTurn(Opportunity opportunity, double startSeconds) {
        double since = Math.max(0, startSeconds - turnSeconds[opportunity.type]);
        int fromPool = pool(opportunity.from, opportunity.type);
        int toPool = pool(opportunity.to, opportunity.type);
        return rentUntil(fromPool, startSeconds)
                - rentUntil(fromPool, since)
                + rentUntil(toPool, startSeconds)
                - rentUntil(toPool, since);
    }

    private double rentUntil(int pool, double seconds) {
        int step = Math.min(steps - 1, (int) (seconds / stepSeconds));
        return rentUntil[pool][step] + rent[pool][step] * (seconds - (double) step * stepSeconds);
    }

    private void carry(Opportunity opportunity, int step, double gbit) {
        double forward =
                Math.signum(rise(opportunity, values(opportunity.from)[step], values(opportunity.to)[step])) * gbit;
        valueSlope[store(opportunity.from)][step] -= forward;
        if (network.isSatellite(opportunity.to)) {
            valueSlope[store(opportunity.to)][step] += forward;
        }
    }

    private void hold(Opportunity opportunity, double fromSeconds, double toSeconds, int lastStep) {
        double end = toSeconds;
        for (int step = lastStep; step >= 0 && end > fromSeconds; step--) {
            double start = Math.max(fromSeconds, (double) step * stepSeconds);
            rentSlope[pool(opportunity.from, opportunity.type)][step] -= end - start;
            rentSlope[pool(opportunity.to, opportunity.type)][step] -= end - start;
            end = start;
        }
    }
}
