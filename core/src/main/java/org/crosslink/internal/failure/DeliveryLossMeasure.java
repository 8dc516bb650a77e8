package org.crosslink.internal.failure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.LinkRates;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.run.Run;

/**
 * A loss in the others' data that is no longer delivered, and then in their wait. Each takes an exact evaluation.
 *
 * <p>The others are compared with how they would fare if the lost satellite had no data of its own but still relayed. So the
 * room that its data leaves them does not hide what they lose by it.
 */
record DeliveryLossMeasure(Scenario scenario) implements LossMeasure {
    private static final List<Ranking.Column> COLUMNS = List.of(
            new Ranking.Column("others_lost_gbit", 1),
            new Ranking.Column("added_wait_s", 1),
            new Ranking.Column("total_lost_gbit", 1));

    /** A difference below this share of the whole is rounding, and must not decide a rank. */
    private static final double ROUNDING = 1e-10;

    @Override
    public boolean hasDestination() {
        return scenario.network().stations() > 0;
    }

    @Override
    public Ranking rank(Plan plan, Run run) {
        Network network = scenario.network();
        HeldLines lines = HeldLines.of(scenario, plan);
        Scenario held = lines.scenario();
        Delivered usual = Delivered.of(held, plan);
        Ranking.Row[] rows = new Ranking.Row[network.linkable()];
        int lanes = Math.min(run.team().size(), lines.deliveriesAtOnce());
        AtomicInteger next = new AtomicInteger();
        run.team().forEach(lanes, (lane, member) -> {
            for (int node; (node = next.getAndIncrement()) < rows.length; ) {
                rows[node] = without(node, held, plan, usual);
                run.progress().report("Losses", node + 1, rows.length);
            }
        });
        return Ranking.byFigures(COLUMNS, List.of(rows));
    }

    private static Ranking.Row without(int node, Scenario scenario, Plan plan, Delivered usual) {
        Map<Integer, Store> stores = new HashMap<>(scenario.data().stores());
        Store own = scenario.data().store(node);
        stores.computeIfPresent(node, (satellite, store) -> new Store(0, 0, store.storageGbit()));
        Data others = scenario.data().withStores(stores);
        // Its contacts stay, at no rate, so that both evaluations time their arrivals by the same stretches.
        LinkRates rates = (step, pair, type, rangeKm) -> Pair.low(pair) == node || Pair.high(pair) == node
                ? 0
                : others.rates().mbps(step, pair, type, rangeKm);
        Delivered after = Delivered.of(scenario.withData(others.withRates(rates)), plan);
        Delivered before = own.offeredGbit(1) == 0
                ? usual
                : canRelay(node, scenario.network(), plan) ? Delivered.of(scenario.withData(others), plan) : after;
        double horizon = (double) scenario.timeline().horizonSeconds();
        return new Ranking.Row(
                node,
                List.of(
                        rounded(before.gbit() - after.gbit(), usual.offeredGbit()),
                        rounded(after.meanWaitSeconds() - before.meanWaitSeconds(), horizon),
                        rounded(usual.gbit() - after.gbit(), usual.offeredGbit())));
    }

    private static boolean canRelay(int satellite, Network network, Plan plan) {
        return network.isRelay(satellite)
                && plan.contacts().stream()
                        .anyMatch(contact -> network.isSatellite(contact.to())
                                && (contact.from() == satellite || contact.to() == satellite));
    }

    private static double rounded(double difference, double whole) {
        double unit = Math.pow(10, Math.ceil(Math.log10(ROUNDING * whole)));
        return difference > unit ? Math.rint(difference / unit) * unit : 0;
    }
}
