package org.crosslink.internal.input.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.crosslink.internal.input.Horizon;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.jspecify.annotations.Nullable;

/** A scenario from a visibility table, with instant transitions and the default weights. */
public final class TableScenario {
    private TableScenario() {}

    /** Reads a visibility table for nodes that are known. In a table of dates, rows before a given start are left out. */
    public static Scenario read(
            Network network, Path visibility, Horizon horizon, boolean forData, Consumer<String> warnings) {
        Doubts doubts = new Doubts(forData, warnings);
        VisibilityRows rows = VisibilityRows.read(visibility, network, horizon.start(), doubts, warnings);
        Timeline timeline = timeline(rows, horizon, forData, visibility);
        List<ListedRates.Step> listed = new ArrayList<>(Collections.nCopies(timeline.steps(), ListedRates.Step.EMPTY));
        long origin = rows.originSeconds();
        // Each step's rows are let go as soon as they are converted.
        for (Map.Entry<Long, StepRows> entry; (entry = rows.steps().pollFirstEntry()) != null; ) {
            long step = (entry.getKey() - origin) / timeline.stepSeconds();
            if (step < listed.size()) {
                listed.set((int) step, entry.getValue().merged(visibility, network, doubts));
            }
        }
        List<Sightlines> steps = listed.stream().map(ListedRates.Step::lines).toList();
        warnOfEmptySteps(steps, timeline, visibility, warnings);
        warnOfPartTimeTerrestrialLinks(steps, network, visibility, warnings);
        return new Scenario(network, timeline, Visibility.of(steps), Transitions.INSTANT, Weights.DEFAULT, null)
                .withData(Data.NONE.withRates(ListedRates.of(rows.rates(), listed)));
    }

    private static Timeline timeline(VisibilityRows rows, Horizon horizon, boolean forData, Path file) {
        int stepSeconds = stepSeconds(rows, horizon.stepSeconds(), file);
        long listed = (rows.steps().lastKey() - rows.originSeconds()) / stepSeconds + 1;
        // Data is made and waits after the last pass too, and a table cannot list the empty steps at its end.
        long steps = forData && horizon.duration() != null
                ? horizon.steps(stepSeconds)
                : horizon.stepsWithin(listed, stepSeconds, file);
        if (steps > Timeline.MAX_STEPS) {
            StepRows last = rows.steps().lastEntry().getValue();
            throw Place.of(file, last.line)
                    .error(
                            "the time " + Place.quote(last.time) + " makes more than " + Timeline.MAX_STEPS
                                    + " steps of " + stepSeconds + " s",
                            "Count times from 0 in even steps, or shorten the horizon with --duration.");
        }
        return new Timeline(stepSeconds, (int) steps, rows.start());
    }

    private static int stepSeconds(VisibilityRows rows, @Nullable Integer given, Path file) {
        long origin = rows.originSeconds();
        long divisor = 0;
        for (Map.Entry<Long, StepRows> entry : rows.steps().entrySet()) {
            long seconds = entry.getKey() - origin;
            if (given != null && seconds % given != 0) {
                throw Place.of(file, entry.getValue().line)
                        .error(
                                "the time " + Place.quote(entry.getValue().time) + " is not on a step of " + given
                                        + " s",
                                "Leave out --step, or give one that divides every time.");
            }
            divisor = greatestCommonDivisor(seconds, divisor);
        }
        if (given != null) {
            return given;
        }
        if (divisor > Integer.MAX_VALUE) {
            throw Place.of(file).error("its times make a step of " + divisor + " s", "Count seconds from 0.");
        }
        return divisor == 0 ? Horizon.DEFAULT_STEP_SECONDS : (int) divisor;
    }

    static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }

    /** One mistyped time shrinks the step, and shows as many steps without a row. */
    private static void warnOfEmptySteps(
            List<Sightlines> steps, Timeline timeline, Path file, Consumer<String> warnings) {
        int empty = Collections.frequency(steps, Sightlines.EMPTY);
        if (empty > 0) {
            warnings.accept(file + ": " + empty + " of " + steps.size() + " steps of " + timeline.stepSeconds()
                    + " s have no row, the first at " + timeline.secondsAt(steps.indexOf(Sightlines.EMPTY))
                    + " s. Nothing is visible in them.");
        }
    }

    private static void warnOfPartTimeTerrestrialLinks(
            List<Sightlines> steps, Network network, Path file, Consumer<String> warnings) {
        Map<Integer, int[]> stepsByPair = new TreeMap<>();
        for (Sightlines lines : steps) {
            // Pairs sort by their lower id, so those without a satellite come last.
            for (int i = lines.size() - 1; i >= 0 && !network.isSatellite(lines.from(i)); i--) {
                if (network.isStation(lines.to(i))) {
                    stepsByPair.computeIfAbsent(lines.pair(i), pair -> new int[1])[0]++;
                }
            }
        }
        int listedSteps = steps.size() - Collections.frequency(steps, Sightlines.EMPTY);
        for (Map.Entry<Integer, int[]> link : stepsByPair.entrySet()) {
            if (link.getValue()[0] < listedSteps) {
                warnings.accept(
                        file + ": the terrestrial link between " + Place.quote(network.name(Pair.low(link.getKey())))
                                + " and " + Place.quote(network.name(Pair.high(link.getKey()))) + " is listed in only "
                                + link.getValue()[0] + " of " + steps.size()
                                + " steps. Such a link is up only where it is listed.");
                return;
            }
        }
    }
}
