package org.crosslink.internal.objective.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.run.Run;

/**
 * Looks for the prices at which {@link PricedDelivery} gives its lowest bound. Any prices give a true one, so nothing here
 * needs to be exact. It takes subgradient strides in rounds, and each round starts from the mean of the last with shorter ones.
 */
public final class DeliveryBound {
    private static final int ROUNDS = 20;
    private static final double FIRST_STRIDE = 0.3;
    private static final double LAST_STRIDE = 0.002;
    /** A rent's stride, as a share of a typical rate, beside a value's. */
    private static final double RENT_STRIDE = 0.5;

    /** In prices and steps of opportunities, over all strides: a few seconds. */
    private static final double MOST_WORK = 1.2e8;

    private static final int FEWEST_STRIDES_PER_ROUND = 4;
    private static final int MOST_STRIDES_PER_ROUND = 40;

    /** With more visible pairs in all steps together, cross links are only taken to have no limits. */
    private static final double MOST_PAIR_STEPS = 2e6;

    private final PricedDelivery priced;
    private final Smoothing smoothing;
    /** By store and step, the data that could pass; a value moves by its slope over this. */
    private final double[][] valueScale;
    /** By pool and step, what a rent moves by for each second of slope. */
    private final double[][] rentScale;

    private final double[][] valueSum;
    private final double[][] rentSum;

    private DeliveryBound(Scenario scenario, PricedDelivery priced) {
        this.priced = priced;
        int steps = scenario.timeline().steps();
        smoothing = new Smoothing(steps);
        valueScale = new double[priced.value.length][steps];
        rentScale = new double[priced.rent.length][steps];
        valueSum = new double[priced.value.length][steps];
        rentSum = new double[priced.rent.length][steps];
        scaleValues(scenario);
        scaleRents(scenario.timeline().stepSeconds());
    }

    private void scaleValues(Scenario scenario) {
        Timeline timeline = scenario.timeline();
        double meanGbit = priced.offeredGbit / timeline.steps() / valueScale.length;
        double[][] passing = new double[valueScale.length][timeline.steps()];
        for (Opportunity each : priced.opportunities) {
            for (int node :
                    scenario.network().isSatellite(each.to) ? new int[] {each.from, each.to} : new int[] {each.from}) {
                double[] gbit = passing[priced.store(node)];
                for (int step = each.firstStep; step < each.endStep(); step++) {
                    // One satellite uses few of its links at a time, and all together use many.
                    gbit[step] = passing.length == 1
                            ? gbit[step] + priced.mostGbit(each, step)
                            : Math.max(gbit[step], priced.mostGbit(each, step));
                }
            }
        }
        for (int store = 0; store < valueScale.length; store++) {
            double[] gbit = passing[store];
            double made = 1e-3 * meanGbit + priced.stores.get(store).makesGbps() * timeline.stepSeconds();
            Arrays.setAll(valueScale[store], step -> made + gbit[step]);
        }
    }

    /** The more links compete for a pool, the steeper its slope can be. */
    private void scaleRents(double stepSeconds) {
        double[] gbps = new double[rentScale.length];
        double[][] rivals = rentScale;
        for (Opportunity each : priced.opportunities) {
            for (int pool : new int[] {priced.pool(each.from, each.type), priced.pool(each.to, each.type)}) {
                for (int step = each.firstStep; step < each.endStep(); step++) {
                    if (each.gbps(step) > 0 && Double.isFinite(each.gbps(step))) {
                        rivals[pool][step]++;
                        gbps[pool] += each.gbps(step);
                    }
                }
            }
        }
        for (int pool = 0; pool < rentScale.length; pool++) {
            double[] row = rivals[pool];
            double meanGbps = gbps[pool] / Math.max(1, Arrays.stream(row).sum());
            Arrays.setAll(
                    rentScale[pool], step -> RENT_STRIDE * meanGbps / stepSeconds / Math.sqrt(Math.max(1, row[step])));
        }
    }

    /**
     * No legal plan delivers more.
     *
     * @param knownGbit what some plan does deliver, or is asked to. The search ends if it comes down to that
     */
    public static double gbit(Scenario scenario, double knownGbit, Run run) {
        Network network = scenario.network();
        List<Store> stores = IntStream.range(0, network.satellites())
                .mapToObj(scenario.data()::store)
                .toList();
        Store pooled = new Store(
                stores.stream().mapToDouble(Store::makesMbps).sum(),
                stores.stream().mapToDouble(Store::storedGbit).sum(),
                stores.stream().mapToDouble(Store::storageGbit).sum());
        double offered = pooled.offeredGbit((double) scenario.timeline().horizonSeconds());
        if (isReached(offered, knownGbit)) {
            return offered;
        }
        boolean isLarge = network.crossTypes() != 0
                && (double) scenario.visibility().at(0).size()
                                * scenario.timeline().steps()
                        > MOST_PAIR_STEPS;
        List<Opportunity> all = Opportunity.all(scenario, isLarge ? ~network.crossTypes() : Sightlines.ALL_TYPES, run);
        List<Opportunity> down =
                all.stream().filter(each -> !network.isSatellite(each.to)).toList();
        List<Supplier<PricedDelivery>> relaxations = new ArrayList<>();
        if (!isLarge) {
            relaxations.add(() -> new PricedDelivery(scenario, stores, all));
        }
        if (isLarge || down.size() < all.size()) {
            // Where cross links are ample, this is as low, and is found in far fewer strides.
            relaxations.add(() -> new PricedDelivery(scenario, List.of(pooled), down));
        }
        double[] bounds = new double[relaxations.size()];

        run.team()
                .forEach(
                        bounds.length,
                        (i, member) -> bounds[i] =
                                new DeliveryBound(scenario, relaxations.get(i).get()).lowest(knownGbit, run));
        return Arrays.stream(bounds).reduce(offered, Math::min);
    }

    private static boolean isReached(double boundGbit, double knownGbit) {
        return boundGbit <= knownGbit * (1 + 1e-9);
    }

    private double lowest(double knownGbit, Run run) {
        double size =
                priced.opportunities.stream().mapToDouble(Opportunity::steps).sum()
                        + (double) (valueSum.length + rentSum.length) * valueSum[0].length;
        int usualStrides =
                (int) Math.max(FEWEST_STRIDES_PER_ROUND, Math.min(MOST_STRIDES_PER_ROUND, MOST_WORK / size / ROUNDS));
        // With values of 0 and no rents, every pass counts in full. That is all
        // there is to say of many a small problem.
        double lowest = priced.boundGbit();
        Arrays.stream(priced.value).forEach(values -> Arrays.fill(values, 0.5));
        lowest = Math.min(lowest, priced.boundGbit());
        for (int round = 0; round < ROUNDS && !isReached(lowest, knownGbit); round++) {
            int strides = run.stop().isDue() ? FEWEST_STRIDES_PER_ROUND : usualStrides;
            double length = FIRST_STRIDE * StrictMath.pow(LAST_STRIDE / FIRST_STRIDE, round / (ROUNDS - 1.0));
            Stream.of(valueSum, rentSum).flatMap(Arrays::stream).forEach(sums -> Arrays.fill(sums, 0));
            for (int stride = 1; stride <= strides; stride++) {
                stride(length);
                if (stride == strides) {
                    takeMean(valueSum, priced.value, strides);
                    takeMean(rentSum, priced.rent, strides);
                }
                lowest = Math.min(lowest, priced.boundGbit());
            }
        }
        return lowest;
    }

    /** A value's stride is smoothed for the storage, whose slope is too steep to follow by steps. */
    private void stride(double length) {
        for (int store = 0; store < valueSum.length; store++) {
            double[] values = priced.value[store];
            for (int step = 0; step < values.length; step++) {
                values[step] -= length * priced.valueSlope[store][step] / valueScale[store][step];
            }
            smoothing.apply(values, valueScale[store], length * priced.storageGbit(store));
            for (int step = 0; step < values.length; step++) {
                values[step] = values[step] > 1 ? 1 : values[step] > 0 ? values[step] : 0;
                valueSum[store][step] += values[step];
            }
        }
        for (int pool = 0; pool < rentSum.length; pool++) {
            double[] rents = priced.rent[pool];
            for (int step = 0; step < rents.length; step++) {
                double rent = rents[step] - length * priced.rentSlope[pool][step] * rentScale[pool][step];
                rents[step] = rent > 0 ? rent : 0;
                rentSum[pool][step] += rents[step];
            }
        }
    }

    private static void takeMean(double[][] sums, double[][] means, int count) {
        for (int row = 0; row < sums.length; row++) {
            for (int step = 0; step < sums[row].length; step++) {
                means[row][step] = sums[row][step] / count;
            }
        }
    }
}
