package org.crosslink.internal.weather;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.WeatherFigures.Figure;
import org.crosslink.internal.objective.throughput.Carried;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;

/** What is carried. A span of a few steps sees the same few skies in trial after trial, and is solved once for each. */
final class ThroughputGauge implements Gauge {
    /** About 30 MB. What is not kept is solved again, with the same result. */
    private static final long MOST_CONTACTS_KEPT = 500_000;

    private record Span(int number, List<Contact> left) {}

    private final Scenario scenario;
    private final SplitPlan plan;
    private final Map<Span, Double> gbitBySpan = new ConcurrentHashMap<>();
    private final AtomicLong kept = new AtomicLong();

    ThroughputGauge(Scenario scenario, SplitPlan plan) {
        this.scenario = scenario;
        this.plan = plan;
    }

    @Override
    public List<Figure> figures() {
        return List.of(Figure.THROUGHPUT);
    }

    @Override
    public double[] read(Plan left) {
        Carried carried = new Carried(scenario, plan.with(left));
        double gbit = 0;
        for (int number = 0; number < carried.spans(); number++) {
            Span span = new Span(number, carried.within(number, left));
            Double known = gbitBySpan.get(span);
            double ofSpan = known == null ? carried.gbit(number) : known;
            if (known == null && kept.addAndGet(2 + span.left().size()) <= MOST_CONTACTS_KEPT) {
                gbitBySpan.put(span, ofSpan);
            }
            gbit += ofSpan;
        }
        return new double[] {gbit / (double) scenario.timeline().horizonSeconds()};
    }

    @Override
    public int mostAtOnce() {
        double bytes = ThroughputEvaluation.leastBytes(
                scenario, ProblemSize.of(scenario).pairsPerStep());
        return (int) Math.max(1, ProblemSize.usableHeapBytes() / bytes);
    }
}
