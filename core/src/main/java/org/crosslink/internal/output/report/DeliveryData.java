package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation;
import org.crosslink.internal.objective.delivery.Holdings;
import org.crosslink.internal.objective.delivery.Waits;

/**
 * Where the data is over time, and how long it waits.
 *
 * @param maxCharacters about what the curves of the satellites and stations may take together
 */
record DeliveryData(Scenario scenario, DeliveryEvaluation delivery, int maxCharacters) implements DataBlock {
    private static final int CHARACTERS_PER_CORNER = 10;

    // The fleet's totals are sampled at every step, or at whole parts of one where the steps are few.
    private static final int MIN_FLEET_INTERVALS = 500;
    private static final int MAX_FLEET_INTERVALS = 3000;

    private static final int MAX_BINS = 48;
    private static final int[] BIN_SECONDS = {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800};

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("stores");
        for (int satellite = 0; satellite < scenario.network().satellites(); satellite++) {
            Store store = scenario.data().store(satellite);
            json.writeStartArray();
            json.writeNumber(store.makesGbps());
            if (Double.isFinite(store.storageGbit())) {
                json.writeNumber(store.storageGbit());
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        curves().writeTo(json);
        writeWaits(json);
    }

    /** What the fleet holds and has lost; the same for each satellite; and what each station has taken down. */
    private Curves curves() {
        Network network = scenario.network();
        Timeline timeline = scenario.timeline();
        Holdings holdings = delivery.holdings();
        double horizon = (double) timeline.horizonSeconds();
        Curves curves = new Curves(delivery.delivered().offeredGbit());

        int parts = (MIN_FLEET_INTERVALS + timeline.steps() - 1) / timeline.steps();
        double[] samples = Curves.evenly(horizon, Math.min(MAX_FLEET_INTERVALS, parts * timeline.steps()));
        curves.add(samples, ofFleet(holdings::heldGbit), samples.length);
        curves.add(samples, ofFleet(holdings::lostGbit), samples.length);

        // Stations are few and seldom idle, so they have an eighth of the room to themselves.
        int ofStations = maxCharacters / CHARACTERS_PER_CORNER / 8;
        int maxCorners = 7 * ofStations / Math.max(1, 2 * network.satellites());
        IntStream.range(0, network.satellites()).forEach(satellite -> {
            double[] bends = holdings.bendSeconds(satellite);
            curves.add(bends, seconds -> holdings.heldGbit(satellite, seconds), maxCorners);
            curves.add(bends, seconds -> holdings.lostGbit(satellite, seconds), maxCorners);
        });
        double[] steps = Curves.evenly(horizon, timeline.steps());
        for (int station = network.satellites(); station < network.linkable(); station++) {
            curves.add(steps, takenDown(station), ofStations / network.stations());
        }
        return curves;
    }

    private interface Volume {
        double gbit(int satellite, double seconds);
    }

    private DoubleUnaryOperator ofFleet(Volume volume) {
        return seconds -> IntStream.range(0, scenario.network().satellites())
                .mapToDouble(satellite -> volume.gbit(satellite, seconds))
                .sum();
    }

    /** What a station takes down in a step is spread evenly over it. */
    private DoubleUnaryOperator takenDown(int station) {
        Timeline timeline = scenario.timeline();
        double[] before = new double[timeline.steps()];
        for (int step = 1; step < before.length; step++) {
            before[step] = before[step - 1] + delivery.arrivingGbit(station, step - 1);
        }
        return seconds -> {
            double steps = seconds / timeline.stepSeconds();
            int step = Math.min((int) steps, before.length - 1);
            return before[step] + (steps - step) * delivery.arrivingGbit(station, step);
        };
    }

    /** The delivered volume by its wait, in bins of a round width. */
    private void writeWaits(JsonGenerator json) throws IOException {
        Waits waits = delivery.deliveredWaits();
        // A wait that rounding has taken just past an edge gets no bin of its own.
        double longest = delivery.delivered().gbit() > 0 ? Math.max(1, waits.longestSeconds() - 1e-6) : 0;
        double width = IntStream.of(BIN_SECONDS)
                .asDoubleStream()
                .filter(seconds -> seconds * MAX_BINS >= longest)
                .findFirst()
                .orElse(21_600 * Math.ceil(longest / MAX_BINS / 21_600));
        json.writeNumberField("binSeconds", width);
        json.writeArrayFieldStart("waitingGbit");
        double before = 0;
        for (int bin = 1; (bin - 1) * width < longest; bin++) {
            double within = waits.gbitWithin(bin * width < longest ? bin * width : Double.POSITIVE_INFINITY);
            json.writeNumber(within - before);
            before = within;
        }
        json.writeEndArray();
    }
}
