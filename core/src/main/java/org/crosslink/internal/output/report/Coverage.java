package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;

/** For each step of a {@link Playback}: what the page needs to route between sites and to show the busiest links. */
final class Coverage implements StepData {
    private static final int SHARE_UNITS = 1_000_000;

    private final Scenario scenario;
    private final TrafficEvaluation traffic;

    /**
     * For each step, two lists, each after its length: the sites' lines of sight, as the satellite (a rise), the site
     * and the range; and the busiest links, as their ends and their share of the demand.
     */
    private final Varints values = new Varints();

    Coverage(Scenario scenario, TrafficEvaluation traffic) {
        this.scenario = scenario;
        this.traffic = traffic;
    }

    @Override
    public void addStep(int step) {
        int firstSite = scenario.network().linkable();
        Sightlines lines = scenario.visibility().at(step);
        int[] ofSites = IntStream.range(0, lines.size())
                .filter(line -> scenario.network().isRelay(lines.from(line)) && lines.to(line) >= firstSite)
                .toArray();
        values.add(ofSites.length);
        int latest = 0;
        for (int line : ofSites) {
            values.add(lines.from(line) - latest).add(lines.to(line) - firstSite);
            values.add(Math.round(lines.rangeKm(line) * Playback.RANGE_UNITS_PER_KM));
            latest = lines.from(line);
        }
        List<TrafficEvaluation.Load> busiest = traffic.steps().get(step).busiest();
        values.add(busiest.size());
        for (TrafficEvaluation.Load load : busiest) {
            values.add(Pair.low(load.pair())).add(Pair.high(load.pair())).add(Math.round(load.share() * SHARE_UNITS));
        }
    }

    @Override
    public long characters() {
        return values.characters();
    }

    @Override
    public void writeTo(JsonGenerator json) throws IOException {
        Flow heaviest = Collections.max(traffic.demand().flows(), Comparator.comparingDouble(Flow::weight));
        json.writeObjectFieldStart("coverage");
        json.writeNumberField("heaviestFrom", heaviest.from());
        json.writeNumberField("heaviestTo", heaviest.to());
        json.writeNumberField("shareUnits", SHARE_UNITS);
        json.writeStringField("values", values.base64());
        json.writeEndObject();
    }
}
