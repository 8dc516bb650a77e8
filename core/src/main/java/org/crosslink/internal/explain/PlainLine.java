package org.crosslink.internal.explain;

import static org.crosslink.internal.explain.Words.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.geometry.OrbitVisibility;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Scenario;

/** A line that needs no terminal: between two stations, or from a satellite to a site. */
final class PlainLine {
    private final Listing listing;
    private final Listing withoutOutages;
    private final Network network;

    PlainLine(Scenario scenario, int a, int b) {
        network = scenario.network();
        listing = new Listing(scenario, Math.min(a, b), Math.max(a, b), Network.NONE);
        withoutOutages = new Listing(OutageVisibility.without(scenario), listing.a(), listing.b(), Network.NONE);
    }

    Verdict at(double seconds) {
        int step = listing.stepAt(seconds);
        int next = listing.first(step, true);
        int end = listing.first(next, false);
        if (next > step) {
            return Verdict.impossible(listing, reasons(step), listing.startOf(next), listing.startOf(end));
        }
        boolean lasts = end == listing.scenario().timeline().steps();
        return Verdict.possible(listing, step, listing.startOf(end), lasts ? List.of() : Verdict.ending(reasons(end)));
    }

    private List<String> reasons(int step) {
        List<String> lines = new ArrayList<>(listing.outages(step, step));
        if (withoutOutages.has(step)) {
            return lines;
        }
        OrbitVisibility orbits =
                OrbitVisibility.behind(withoutOutages.scenario().visibility());
        if (network.isStation(listing.a())) {
            lines.add("Neither ground_links nor a file joins the two stations in " + listing.step(step));
        } else if (orbits == null) {
            lines.add("The files give no line of sight in " + listing.step(step));
        } else {
            lines.addAll(IntStream.of(step, step + 1)
                    .boxed()
                    .flatMap(end -> belowMask(orbits, end).stream())
                    .findFirst()
                    .map(List::of)
                    .orElseGet(() -> Reasons.lost(listing, step)));
        }
        return lines;
    }

    /** At the start of a step. */
    private List<String> belowMask(OrbitVisibility orbits, int step) {
        Measure elevation = orbits.atSite(listing.a(), listing.b(), step);
        return elevation.margin() < 0
                ? List.of(Words.broken(network, elevation) + " at " + seconds(listing.startOf(step)))
                : List.of();
    }
}
