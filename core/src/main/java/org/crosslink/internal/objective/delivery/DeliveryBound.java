package org.crosslink.internal.objective.delivery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.run.Run;

/**
 * Looks for the prices at which {@link PricedDelivery} gives its lowest bound. Any prices give a true one, so nothing here
 * needs to be exact. It takes subgradient steps in rounds, and each round starts from the mean of the last with shorter steps.
 */
public final class DeliveryBound {
    static double p(String name, double usual) {
        return Double.parseDouble(System.getProperty(name, "" + usual));
    }

    private static final int ROUNDS = (int) p("br", 20);
    private static final double FIRST_STRIDE = p("b0", 0.3);
    private static final double LAST_STRIDE = p("b1", 0.003);
    private static final double RENT_STRIDE = p("bm", 0.5);
    private static final double MOMENTUM = p("bb", 0.0);

    /** In prices and steps of opportunities, over all strides: a few seconds. */
    private static final double MOST_WORK = p("bw", 3e8);

    private static final int MOST_STRIDES_PER_ROUND = (int) p("bs", 50);

    /** With more visible pairs in all steps together, cross links are taken to have no limits. */
    private static final double MOST_PAIR_STEPS = 4e6;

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
        double stepSeconds = scenario.timeline().stepSeconds();
        smoothing = new Smoothing(steps);
        valueScale = new double[priced.value.length][steps];
        rentScale = new double[priced.rent.length][steps];
        valueSum = new double[priced.value.length][steps];
        rentSum = new double[priced.rent.length][steps];
        double[][] rivals = rentSum;
        double[] slowest = new double[priced.rent.length];
        double[] count = new double[priced.rent.length];
        for (Opportunity each : priced.opportunities) {
            for (int node : new int[] {each.from, each.to}) {
                int pool = priced.pool(node, each.type);
                for (int step = each.firstStep; step < each.endStep(); step++) {
                    if (scenario.network().isSatellite(node)) {
                        double[] scale = valueScale[priced.store(node)];
                        scale[step] = priced.value.length == 1 || Boolean.getBoolean("bsum")
                                ? scale[step] + priced.mostGbit(each, step)
                                : Math.max(scale[step], priced.mostGbit(each, step));
                    }
                    if (each.gbps(step) > 0 && Double.isFinite(each.gbps(step))) {
                        rivals[pool][step]++;
                        slowest[pool] += each.gbps(step);
                        count[pool]++;
                    }
                }
            }
        }
        double least = 1e-3
                * priced.stores.stream()
                        .mapToDouble(store -> store.offeredGbit(stepSeconds * steps))
                        .sum()
                / steps
                / valueScale.length;
        for (int store = 0; store < valueScale.length; store++) {
            Arrays.fill(priced.value[store], p("bi", 0.5));
            for (int step = 0; step < steps; step++) {
                valueScale[store][step] = p("bv", 1)
                        * (valueScale[store][step]
                                + least
                                + priced.stores.get(store).makesGbps() * stepSeconds);
            }
        }
        for (int pool = 0; pool < rentScale.length; pool++) {
            for (int step = 0; step < steps; step++) {
                rentScale[pool][step] = RENT_STRIDE
                        * slowest[pool]
                        / Math.max(1, count[pool])
                        / stepSeconds
                        / StrictMath.pow(Math.max(1, rivals[pool][step]), p("bp", 0.5));
            }
        }
    }

    /**
     * No legal plan delivers more.
     *
     * @param knownGbit what some plan does deliver. The search ends if it comes down to that
     */
    public static double gbit(Scenario scenario, double knownGbit, Run run) {
        Network network = scenario.network();
        List<Store> stores = IntStream.range(0, network.satellites())
                .mapToObj(scenario.data()::store)
                .toList();
        double offered = stores.stream()
                .mapToDouble(
                        store -> store.offeredGbit((double) scenario.timeline().horizonSeconds()))
                .sum();
        if (offered <= knownGbit) {
            return offered;
        }
        boolean isLarge = network.crossTypes() != 0
                && (double) scenario.visibility().at(0).size()
                                * scenario.timeline().steps()
                        > MOST_PAIR_STEPS;
        List<Opportunity> all = Opportunity.all(scenario, isLarge ? ~network.crossTypes() : Sightlines.ALL_TYPES, run);
        PricedDelivery priced = new PricedDelivery(scenario, isLarge ? List.of(pooled(stores)) : stores, all);
        long t = System.nanoTime();
        double b = Math.min(offered, new DeliveryBound(scenario, priced).lowest(knownGbit, run));
        System.err.println("bound " + b + " s " + (System.nanoTime() - t) / 1e9);
        return b;
    }

    private static Store pooled(List<Store> stores) {
        return new Store(
                stores.stream().mapToDouble(Store::makesMbps).sum(),
                stores.stream().mapToDouble(Store::storedGbit).sum(),
                stores.stream().mapToDouble(Store::storageGbit).sum());
    }

    private double lowest(double knownGbit, Run run) {
        double size =
                priced.opportunities.stream().mapToDouble(Opportunity::steps).sum()
                        + (double) (valueSum.length + rentSum.length) * valueSum[0].length;
        int strides = (int) Math.max(4, Math.min(MOST_STRIDES_PER_ROUND, MOST_WORK / size / ROUNDS));
        double lowest = priced.boundGbit();
        for (int round = 0;
                round < ROUNDS && lowest > knownGbit * (1 + 1e-9) && !run.stop().isDue();
                round++) {
            double length = FIRST_STRIDE * StrictMath.pow(LAST_STRIDE / FIRST_STRIDE, round / (ROUNDS - 1.0));
            Stream.of(valueSum, rentSum).flatMap(Arrays::stream).forEach(sums -> Arrays.fill(sums, 0));
            for (int stride = 0; stride < strides; stride++) {
                stride(length);
                if (stride + 1 == strides) {
                    takeMean(valueSum, priced.value, strides);
                    takeMean(rentSum, priced.rent, strides);
                }
                lowest = Math.min(lowest, priced.boundGbit());
            }
            if (Boolean.getBoolean("btrace")) System.err.printf("%.0f ", lowest);
            run.progress().report("Bound", round + 1, ROUNDS);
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
