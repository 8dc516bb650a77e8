package org.crosslink.internal.failure;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.LinkRates;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.objective.delivery.LinkVolumes;
import org.crosslink.internal.objective.survival.Element;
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

    private static final List<Ranking.Column> LINK_COLUMNS = List.of(
            new Ranking.Column("lost_gbit", 1),
            new Ranking.Column("added_wait_s", 1),
            new Ranking.Column("carried_gbit", 1),
            Ranking.SOLVED);

    /** A batch of links may take this many links and stretches to solve, which is some seconds. */
    private static final double LINK_WORK = 2e7;

    /** A difference below this share of the whole is rounding, and must not decide a rank. */
    private static final double ROUNDING = 1e-10;

    @Override
    public boolean hasDestination() {
        return scenario.network().stations() > 0;
    }

    @Override
    public Ranking rank(Plan plan, Run run) {
        HeldLines held = HeldLines.of(scenario, plan);
        Delivered usual = Delivered.of(held.scenario(), plan);
        return Ranking.byFigures(
                COLUMNS,
                solve(
                        Element.nodes(scenario.network()),
                        lost -> without(lost.node(), held.scenario(), plan, usual),
                        held,
                        run));
    }

    /**
     * Of the cross links and of the down links, those that carry most are solved first, and as many again for as long as
     * none has cost anything. So the solved ones show whether any of that kind does.
     */
    @Override
    public Ranking rankLinks(Plan plan, Run run) {
        HeldLines held = HeldLines.of(scenario, plan);
        Delivered usual = Delivered.of(held.scenario(), plan);
        Map<Integer, Double> volumes = LinkVolumes.gbit(held.scenario(), plan);
        ToDoubleFunction<Element> carried = link -> volumes.getOrDefault(Pair.of(link.node(), link.other()), 0.0);
        int batch = (int) Math.max(scenario.network().linkable() / 2.0, LINK_WORK / held.size());
        List<Element> all = Element.links(held.scenario(), plan);
        Map<Element, Ranking.Row> rows = new TreeMap<>();
        for (Element link : all) {
            double gbit = carried.applyAsDouble(link);
            rows.put(link, new Ranking.Row(link, List.of(gbit, gbit > 0 ? Double.NaN : 0, gbit, gbit > 0 ? 0.0 : 1.0)));
        }
        for (Element.Kind kind : List.of(Element.Kind.CROSS_LINK, Element.Kind.DOWN_LINK)) {
            List<Element> used = all.stream()
                    .filter(link -> link.kind(scenario.network()) == kind && carried.applyAsDouble(link) > 0)
                    .sorted(Comparator.comparingDouble(carried).reversed())
                    .toList();
            boolean anyCosts = false;
            for (int first = 0; first < used.size() && !anyCosts; first += batch) {
                List<Element> some = used.subList(first, first + Math.min(used.size() - first, batch));
                for (Ranking.Row row : solve(
                        some,
                        link -> without(link, carried.applyAsDouble(link), held.scenario(), plan, usual),
                        held,
                        run)) {
                    rows.put(row.lost(), row);
                    anyCosts |= row.figures().get(0) > 0;
                }
            }
        }
        return Ranking.byFigures(LINK_COLUMNS, List.copyOf(rows.values()));
    }

    /** On as many threads as there is memory for. */
    private static List<Ranking.Row> solve(
            List<Element> lost, Function<Element, Ranking.Row> row, HeldLines held, Run run) {
        Ranking.Row[] rows = new Ranking.Row[lost.size()];
        run.forEach("Losses", rows.length, held.deliveriesAtOnce(), i -> rows[i] = row.apply(lost.get(i)));
        return List.of(rows);
    }

    private static Ranking.Row without(
            Element link, double carriedGbit, Scenario scenario, Plan plan, Delivered usual) {
        Delivered after = delivered(scenario, link, plan);
        return new Ranking.Row(
                link,
                List.of(
                        rounded(usual.gbit() - after.gbit(), usual.offeredGbit()),
                        rounded(after.meanWaitSeconds() - usual.meanWaitSeconds(), (double)
                                scenario.timeline().horizonSeconds()),
                        carriedGbit,
                        1.0));
    }

    /** The lost contacts stay, at no rate, so that both evaluations time their arrivals by the same stretches. */
    private static Delivered delivered(Scenario scenario, Element lost, Plan plan) {
        Data data = scenario.data();
        LinkRates rates = (step, pair, type, rangeKm) ->
                lost.breaks(pair) ? 0 : data.rates().mbps(step, pair, type, rangeKm);
        return Delivered.of(scenario.withData(data.withRates(rates)), plan);
    }

    private static Ranking.Row without(int node, Scenario scenario, Plan plan, Delivered usual) {
        Map<Integer, Store> stores = new HashMap<>(scenario.data().stores());
        Store own = scenario.data().store(node);
        stores.computeIfPresent(node, (satellite, store) -> new Store(0, 0, store.storageGbit()));
        Data others = scenario.data().withStores(stores);
        Delivered after = delivered(scenario.withData(others), Element.ofNode(node), plan);
        Delivered before = own.offeredGbit(1) == 0
                ? usual
                : canRelay(node, scenario.network(), plan) ? Delivered.of(scenario.withData(others), plan) : after;
        double horizon = (double) scenario.timeline().horizonSeconds();
        return new Ranking.Row(
                Element.ofNode(node),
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
