package org.crosslink.internal.explain;

import static org.crosslink.internal.explain.Instants.MOMENT_SECONDS;
import static org.crosslink.internal.explain.Words.seconds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.rules.Turns;

/**
 * A link of one type. It is possible at an instant if a legal plan could have it up then: its step is listed, and two
 * terminals could have acquired each other just before.
 */
final class TerminalLink {
    /** A terminal that could serve the link, and until when. */
    private record Option(int node, int terminal, double untilSeconds) {}

    private static final Comparator<Option> BY_TIME = Comparator.comparingDouble(Option::untilSeconds);

    private final Scenario scenario;
    private final Network network;
    private final Listing listing;
    private final Reasons reasons;
    private final double acquisitionSeconds;

    TerminalLink(Listing listing) {
        this.listing = listing;
        scenario = listing.scenario();
        network = scenario.network();
        reasons = new Reasons(listing);
        acquisitionSeconds = new Turns(scenario).acquisitionMillis(listing.type()) / 1000.0;
    }

    Verdict at(double seconds) {
        boolean isListed = listing.has(listing.stepAt(seconds));
        if (isListed && isAcquired(seconds)) {
            return possible(seconds);
        }
        List<String> lines = new ArrayList<>();
        if (isListed) {
            lines.add("The limits hold, but must have held through an acquisition of " + seconds(acquisitionSeconds));
            lines.addAll(reasons.ofAcquisition(acquiringFrom(seconds), seconds + MOMENT_SECONDS / 2));
        } else {
            lines.addAll(reasons.now(seconds));
        }
        double next = next(seconds);
        return Verdict.impossible(listing, lines, next, next < listing.horizonSeconds() ? until(next) : next);
    }

    /** What lies before time 0 is free. */
    private double acquiringFrom(double seconds) {
        return Math.max(0, seconds - acquisitionSeconds);
    }

    private boolean isAcquired(double seconds) {
        return acquisitionSeconds == 0 || reasons.canAcquire(acquiringFrom(seconds), seconds + MOMENT_SECONDS / 2);
    }

    private double next(double seconds) {
        int steps = scenario.timeline().steps();
        for (int step = listing.first(listing.stepAt(seconds), true);
                step < steps;
                step = listing.first(step + 1, true)) {
            double first = Math.max(seconds, listing.startOf(step));
            double last = listing.startOf(step + 1) - MOMENT_SECONDS;
            if (isAcquired(first)) {
                return first;
            }
            if (isAcquired(last)) {
                double found = Instants.up(Instants.last(first, last, time -> !isAcquired(time)));
                found = isAcquired(found) ? found : Instants.up(found + MOMENT_SECONDS);
                if (found < last) {
                    return found;
                }
            }
        }
        return listing.horizonSeconds();
    }

    private double listedUntil(double seconds) {
        return listing.startOf(listing.first(listing.stepAt(seconds), false));
    }

    /** Of a contact that is up at a time, on the terminals that last longest. */
    private double until(double seconds) {
        double listedUntil = listedUntil(seconds);
        return lasting(seconds, listedUntil)
                .mapToDouble(option -> Math.max(seconds, Instants.down(option.untilSeconds())))
                .min()
                .orElse(listedUntil);
    }

    /** At each end where it matters, the terminal that lasts longest. */
    private Stream<Option> lasting(double seconds, double listedUntil) {
        return Stream.of(listing.a(), listing.b())
                .flatMap(node -> options(node, seconds, listedUntil).stream().max(BY_TIME).stream());
    }

    /** None for a node that only counts its terminals. */
    private List<Option> options(int node, double seconds, double listedUntil) {
        if (network.nodes().get(node).named().isEmpty()) {
            return List.of();
        }
        Watch watch = reasons.watch;
        long terminals = watch == null
                ? network.serving(node, listing.type())
                : watch.following(node, acquiringFrom(seconds), seconds + MOMENT_SECONDS / 2);
        return Watch.terminals(terminals)
                .mapToObj(terminal -> new Option(
                        node,
                        terminal,
                        watch == null ? listedUntil : watch.followsUntil(node, terminal, seconds, listedUntil)))
                .toList();
    }

    private Verdict possible(double seconds) {
        double listedUntil = listedUntil(seconds);
        double until = until(seconds);
        List<String> lines = new ArrayList<>();
        lines.add(terminals(listing.a(), seconds, until, listedUntil));
        lines.add(terminals(listing.b(), seconds, until, listedUntil));
        Watch watch = reasons.watch;
        if (watch != null && !scenario.hasRealTerminals()) {
            watch.broken(seconds)
                    .forEach(measure ->
                            lines.add(Words.broken(network, measure) + ", but only the ends of a step count"));
        }
        if (watch != null && until < listedUntil) {
            Option first = lasting(seconds, listedUntil).min(BY_TIME).orElseThrow();
            lines.addAll(Verdict.ending(
                    List.of(reasons.handover(watch, first.node(), first.terminal(), first.untilSeconds()))));
        } else if (until < listing.horizonSeconds()) {
            lines.addAll(Verdict.ending(reasons.ofStep(listing.stepAt(until))));
        }
        return Verdict.possible(listing, listing.stepAt(seconds), until, lines);
    }

    private String terminals(int node, double seconds, double until, double listedUntil) {
        List<Option> options = options(node, seconds, listedUntil);
        int count = network.terminals(node, listing.type());
        String choice = options.stream()
                .sorted(BY_TIME.reversed())
                .map(option -> name(option)
                        + (option.untilSeconds() < until
                                ? " " + listing.until(Instants.down(option.untilSeconds()))
                                : ""))
                .collect(Collectors.joining(", or "));
        return "At " + network.name(node) + ": "
                + (!options.isEmpty()
                        ? "terminal " + choice
                        : count == 1 ? "its one terminal" : "any of its " + count + " terminals");
    }

    /** Names are unique only within the type that a terminal is listed under. */
    private String name(Option option) {
        Terminal terminal = network.terminalsOf(option.node()).get(option.terminal());
        boolean isGuest = !terminal.type().equals(network.types().get(listing.type()));
        return terminal.name() + (isGuest ? " (" + terminal.type() + ")" : "");
    }
}
