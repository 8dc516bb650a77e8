package org.crosslink.internal.explain;

import static org.crosslink.internal.explain.Words.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.crosslink.internal.geometry.OrbitVisibility;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Visibility;
import org.jspecify.annotations.Nullable;

/** What stands in the way of one link, a line for each thing: outages, the files and the geometry. */
final class Reasons {
    /** An answer for an interval errs toward no, so the breach itself may show only this much later. */
    private static final double[] LATER_SECONDS = {0.005, 0.05, 0.5};

    private final Listing listing;
    private final Scenario scenario;
    private final Network network;
    private final Visibility withoutOutages;

    /** Null where the geometry decides nothing. */
    final @Nullable Watch watch;

    Reasons(Listing listing) {
        this.listing = listing;
        scenario = listing.scenario();
        network = scenario.network();
        withoutOutages = OutageVisibility.without(scenario).visibility();
        Pointing pointing = scenario.realTerminals().pointing();
        watch = pointing != null && (scenario.hasRealTerminals() || OrbitVisibility.behind(withoutOutages) != null)
                ? new Watch(network, pointing, listing.a(), listing.b(), listing.type())
                : null;
    }

    /** For an instant of a step that is not listed. */
    List<String> now(double seconds) {
        int step = listing.stepAt(seconds);
        List<String> lines = new ArrayList<>(apartFromGeometry(step, step));
        List<Measure> broken = watch == null ? List.of() : watch.broken(seconds);
        if (watch != null && !broken.isEmpty()) {
            for (Measure measure : broken) {
                lines.add(Words.broken(network, measure) + "; broken " + until(watch, measure, seconds));
            }
        } else if (watch != null && !watch.isKnown(seconds)) {
            lines.addAll(lost(listing, step));
        } else {
            List<String> elsewhere = geometry(step);
            if (!elsewhere.isEmpty()) {
                lines.add("The limits hold at this instant, but must hold "
                        + (scenario.hasRealTerminals() ? "throughout " : "at both ends of ") + listing.step(step));
                lines.addAll(elsewhere);
            }
        }
        return lines;
    }

    /** For a step that is not listed. */
    List<String> ofStep(int step) {
        List<String> lines = new ArrayList<>(apartFromGeometry(step, step));
        lines.addAll(geometry(step));
        return lines;
    }

    /** For an interval in which the terminals would acquire; none if they can. */
    List<String> ofAcquisition(double fromSeconds, double toSeconds) {
        List<String> lines = new ArrayList<>(apartFromGeometry(listing.stepAt(fromSeconds), listing.stepAt(toSeconds)));
        if (watch != null) {
            lines.addAll(throughout(watch, fromSeconds, toSeconds));
        }
        return lines;
    }

    /** As {@link #ofAcquisition}, without the work of saying why not. */
    boolean canAcquire(double fromSeconds, double toSeconds) {
        return apartFromGeometry(listing.stepAt(fromSeconds), listing.stepAt(toSeconds))
                        .isEmpty()
                && (watch == null || watch.holds(fromSeconds, toSeconds));
    }

    private List<String> apartFromGeometry(int firstStep, int lastStep) {
        List<String> lines = new ArrayList<>(listing.outages(firstStep, lastStep));
        IntStream.rangeClosed(firstStep, Math.min(lastStep, scenario.timeline().steps() - 1))
                .filter(step ->
                        withoutOutages.apartFromGeometry(step).rangeKm(listing.a(), listing.b(), listing.type()) < 0)
                .limit(1)
                .forEach(step -> lines.add(
                        "The files give no line of sight for this type, within its ranges, in " + listing.step(step)));
        return lines;
    }

    private List<String> geometry(int step) {
        if (watch == null) {
            return List.of();
        }
        double start = listing.startOf(step);
        double end = listing.startOf(step + 1);
        if (scenario.hasRealTerminals()) {
            return throughout(watch, start, end);
        }
        if (!watch.isKnown(end)) {
            return lost(listing, step);
        }
        double seconds = watch.broken(start).isEmpty() ? end : start;
        return watch.broken(seconds).stream()
                .map(measure -> Words.broken(network, measure) + " at " + seconds(seconds))
                .toList();
    }

    /** The first thing that keeps the link from holding through an interval. */
    private List<String> throughout(Watch link, double fromSeconds, double toSeconds) {
        if (link.holds(fromSeconds, toSeconds)) {
            return List.of();
        }
        double held = link.holdsUntil(fromSeconds, toSeconds);
        for (double later : LATER_SECONDS) {
            double seconds = Math.min(toSeconds, held + later);
            if (!link.isKnown(seconds)) {
                return lost(listing, listing.stepAt(held + Instants.MOMENT_SECONDS));
            }
            List<Measure> broken = link.broken(seconds);
            if (!broken.isEmpty()) {
                return broken.stream()
                        .map(measure -> breach(link, measure, held, seconds, toSeconds))
                        .toList();
            }
        }
        List<String> handovers = handovers(link, fromSeconds, held);
        return !handovers.isEmpty()
                ? handovers
                : link.closest(held).stream()
                        .map(measure -> Words.broken(network, measure) + " at " + seconds(Instants.down(held)))
                        .toList();
    }

    private String breach(Watch link, Measure measure, double heldSeconds, double seconds, double toSeconds) {
        Watch.Reading worst = link.worst(measure, seconds, link.keptFrom(measure, seconds, toSeconds));
        boolean isEarlier = !link.broken(heldSeconds).isEmpty();
        return Words.broken(network, worst.measure()) + " at " + seconds(Math.rint(10 * worst.seconds()) / 10)
                + "; broken " + (isEarlier ? "" : "from " + seconds(Instants.down(heldSeconds)) + " ")
                + until(link, measure, seconds);
    }

    /** Where some terminal has the other node at every instant, but none at all of them. */
    private List<String> handovers(Watch link, double fromSeconds, double heldSeconds) {
        List<String> lines = new ArrayList<>();
        double after = heldSeconds + LATER_SECONDS[0];
        for (int node : new int[] {listing.a(), listing.b()}) {
            if (link.following(node, fromSeconds, after) == 0
                    && link.following(node, after, after + Instants.MOMENT_SECONDS) != 0) {
                Watch.terminals(link.following(node, fromSeconds, heldSeconds))
                        .limit(1)
                        .forEach(terminal -> lines.add(handover(link, node, terminal, heldSeconds)));
            }
        }
        return lines;
    }

    String handover(Watch link, int node, int terminal, double seconds) {
        return "Field of regard at " + network.name(node) + ": terminal "
                + network.terminalsOf(node).get(terminal).name() + " reaches "
                + link.field(node, terminal, seconds).map(Words::limit).orElse("a limit") + " at "
                + seconds(Instants.down(seconds)) + ", and another would have to take over";
    }

    private String until(Watch link, Measure measure, double seconds) {
        return listing.until(Instants.up(link.keptFrom(measure, seconds, listing.horizonSeconds())));
    }

    /** A line for each of the two that has no position at the end of a step. */
    static List<String> lost(Listing listing, int step) {
        Scenario scenario = listing.scenario();
        Positions positions = Objects.requireNonNull(scenario.positions());
        List<String> lines = new ArrayList<>();
        for (int node : new int[] {listing.a(), listing.b()}) {
            DoublePredicate isThere = time -> !Double.isNaN(positions.earthFixedKm(listing.stepAt(time))[3 * node]);
            if (!isThere.test(listing.startOf(step + 1))) {
                double lost = isThere.test(0) ? Instants.up(Instants.last(0, listing.startOf(step + 1), isThere)) : 0;
                lines.add(scenario.network().name(node) + " has no position from " + seconds(lost)
                        + " on: it has decayed, or its orbit cannot be propagated");
            }
        }
        return lines.isEmpty()
                ? List.of("The two are in one place, or an orbit has a gap, in " + listing.step(step))
                : lines;
    }
}
