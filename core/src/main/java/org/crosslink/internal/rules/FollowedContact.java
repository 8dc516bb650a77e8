package org.crosslink.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pointing;

/**
 * One contact, held against the limits of real terminals from its acquisition on. At each end it keeps the terminals that
 * have followed so far: the one that the contact names, or else all that serve its type.
 */
final class FollowedContact {
    /** Where the quick tests do not vouch for the limits, they are measured this often. */
    private static final double SAMPLE_SECONDS = 0.25;

    /** A breach may be over before its step is, so the rest of that step is measured this many times. */
    private static final int SAMPLES_AFTER_A_BREACH = 8;

    final Contact contact;
    private long atFrom;
    private long atTo;
    private Contact named;

    private final List<Breach> breaches = new ArrayList<>(0);
    private double measuredSeconds = Double.NEGATIVE_INFINITY;

    FollowedContact(Network network, Contact contact) {
        this.contact = contact;
        named = contact;
        atFrom = candidates(network, contact.from());
        atTo = candidates(network, contact.to());
    }

    private long candidates(Network network, int node) {
        int named = contact.terminalAt(node);
        return named == Network.NONE ? network.serving(node, contact.type()) : 1L << named;
    }

    int[] ends() {
        return new int[] {contact.from(), contact.to()};
    }

    /** The contact, with the terminals that have been found for it. */
    Contact named() {
        return named;
    }

    void name(int node, int terminal) {
        named = node == contact.from()
                ? named.withTerminals(terminal, named.toTerminal())
                : named.withTerminals(named.fromTerminal(), terminal);
    }

    /** As {@link #following}, for a node with any number of terminals. */
    boolean canUse(Network network, int node, int terminal) {
        return contact.terminalAt(node) != Network.NONE
                ? contact.terminalAt(node) == terminal
                : (following(node) >> terminal & 1) != 0
                        && network.terminalsOf(node)
                                .get(terminal)
                                .serves(network.types().get(contact.type()));
    }

    /** The terminals at one end that have kept within their fields; once none has, those that did longest. */
    long following(int node) {
        return node == contact.from() ? atFrom : atTo;
    }

    /** What first left it without a terminal at one end, if anything has. Of fields, that is the last terminal's. */
    List<Breach> breaches() {
        return breaches;
    }

    /** Follows it through the next part of its time. */
    void follow(Pointing pointing, double fromSeconds, double toSeconds) {
        boolean wasBroken = !breaches.isEmpty();
        search(pointing, fromSeconds, toSeconds);
        if (!breaches.isEmpty()) {
            int samples = wasBroken ? 1 : SAMPLES_AFTER_A_BREACH;
            for (int left = samples - 1; left >= 0; left--) {
                double seconds = toSeconds - (toSeconds - measuredSeconds) * left / samples;
                List<Measure> measures = pointing.measures(contact.from(), contact.to(), contact.type(), seconds);
                breaches.forEach(breach -> breach.update(measures, seconds));
            }
        }
    }

    private void search(Pointing pointing, double from, double to) {
        if (!breaches.isEmpty() || isSure(pointing, from, to)) {
            return;
        }
        int before = Long.bitCount(atFrom) + Long.bitCount(atTo);
        measure(pointing, from);
        double middle = SAMPLE_SECONDS * Math.rint((from + to) / 2 / SAMPLE_SECONDS);
        if (Long.bitCount(atFrom) + Long.bitCount(atTo) < before) {
            search(pointing, from, to);
        } else if (from < middle && middle < to) {
            search(pointing, from, middle);
            search(pointing, middle, to);
        } else {
            measure(pointing, to);
        }
    }

    private boolean isSure(Pointing pointing, double from, double to) {
        return (atFrom & ~pointing.following(contact.from(), contact.to(), contact.type(), from, to)) == 0
                && (atTo & ~pointing.following(contact.to(), contact.from(), contact.type(), from, to)) == 0
                && pointing.isClear(contact.from(), contact.to(), contact.type(), from, to);
    }

    private void measure(Pointing pointing, double seconds) {
        if (seconds <= measuredSeconds || !breaches.isEmpty()) {
            return;
        }
        measuredSeconds = seconds;
        List<Measure> broken = pointing.measures(contact.from(), contact.to(), contact.type(), seconds).stream()
                .filter(Breach::isShownBy)
                .toList();
        if (!broken.isEmpty() && Double.isNaN(broken.get(0).margin())) {
            breaches.add(new Breach(broken.get(0), seconds));
            return;
        }
        broken.stream()
                .filter(measure -> measure.terminal() == Network.NONE)
                .forEach(measure -> breaches.add(new Breach(measure, seconds)));
        atFrom = stillFollowing(contact.from(), broken, seconds);
        atTo = stillFollowing(contact.to(), broken, seconds);
    }

    private long stillFollowing(int node, List<Measure> broken, double seconds) {
        long left = following(node);
        Measure nearest = null;
        for (Measure measure : broken) {
            if (measure.node() == node
                    && measure.terminal() != Network.NONE
                    && (following(node) >> measure.terminal() & 1) != 0) {
                left &= ~(1L << measure.terminal());
                nearest = nearest == null || measure.margin() > nearest.margin() ? measure : nearest;
            }
        }
        if (nearest == null || left != 0) {
            return left;
        }
        breaches.add(new Breach(nearest, seconds));
        return following(node);
    }
}
