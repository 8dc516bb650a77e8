package org.crosslink.internal.failure;

import java.util.List;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.survival.Element;
import org.crosslink.internal.objective.throughput.FlowLosses;
import org.crosslink.internal.run.Run;

/** A loss in throughput, and then in the traffic that must find another way. */
record ThroughputLossMeasure(Scenario scenario) implements LossMeasure {
    private static final List<Ranking.Column> COLUMNS =
            List.of(new Ranking.Column("lost_gbps", 3), new Ranking.Column("relayed_gbps", 3), Ranking.SOLVED);

    @Override
    public boolean hasDestination() {
        return true;
    }

    @Override
    public Ranking rank(Plan plan, Run run) {
        return rank(Element.nodes(scenario.network()), plan, run);
    }

    @Override
    public Ranking rankLinks(Plan plan, Run run) {
        return rank(Element.links(scenario, plan), plan, run);
    }

    private Ranking rank(List<Element> elements, Plan plan, Run run) {
        return Ranking.byFigures(
                COLUMNS,
                FlowLosses.of(scenario, plan, elements, run).stream()
                        .map(loss -> new Ranking.Row(
                                loss.lost(), List.of(loss.lostGbps(), loss.relayedGbps(), loss.isSolved() ? 1.0 : 0.0)))
                        .toList());
    }
}
