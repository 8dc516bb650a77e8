package org.crosslink.internal.rules;

import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Visibility;
import org.jspecify.annotations.Nullable;

/** When real terminals can point at each other, for a search. {@link Rules} does not use it. Any thread may ask. */
public final class Aiming {
    public final Turns turns;

    private final Network network;
    private final Visibility visibility;
    private final @Nullable Pointing pointing;
    private final long stepMillis;
    /** Plans for data are judged from the tables alone, which show a line of sight only in the steps that list it. */
    private final boolean acquiresInListedSteps;

    /** By step. Threads may race to fill an entry: a probe is immutable, and theirs are alike. */
    private final Visibility.@Nullable Probe[] apartFromGeometry;

    public Aiming(Scenario scenario) {
        turns = new Turns(scenario);
        network = scenario.network();
        visibility = scenario.visibility();
        pointing = scenario.realTerminals().pointing();
        stepMillis = scenario.timeline().stepMillis();
        acquiresInListedSteps = scenario.data().goal() != null;
        apartFromGeometry = new Visibility.Probe[scenario.timeline().steps()];
    }

    /** Those of a node's terminals that can follow another throughout a time. What lies before time 0 is free. */
    public long following(int node, int other, int type, long fromMillis, long toMillis) {
        return pointing == null
                ? network.serving(node, type)
                : pointing.following(node, other, type, Math.max(0, fromMillis) / 1000.0, toMillis / 1000.0);
    }

    public long following(int node, int other, int type, int step) {
        return following(node, other, type, step * stepMillis, (step + 1) * stepMillis);
    }

    /** Whether any but some of a node's terminals may have another node in their fields for a part of a step. */
    public boolean othersGlimpse(int node, int other, int type, int step, long some) {
        return pointing != null
                && (network.serving(node, type) & ~some) != 0
                && (pointing.glimpsing(node, other, type, step * stepMillis / 1000.0, (step + 1) * stepMillis / 1000.0)
                                & ~some)
                        != 0;
    }

    /** Whether nothing stands between two nodes throughout a time, whichever terminals they use. */
    public boolean isClear(int a, int b, int type, long fromMillis, long toMillis) {
        long from = Math.max(0, fromMillis);
        for (int step = (int) (from / stepMillis); from < toMillis && step * stepMillis < toMillis; step++) {
            Visibility.Probe probe = apartFromGeometry[step];
            if (probe == null) {
                probe = acquiresInListedSteps ? visibility.probe(step) : visibility.apartFromGeometry(step);
                apartFromGeometry[step] = probe;
            }
            if (probe.rangeKm(a, b, type) < 0) {
                return false;
            }
        }
        return pointing == null || pointing.isClear(a, b, type, from / 1000.0, toMillis / 1000.0);
    }

    public boolean isClear(int a, int b, int type, int step) {
        return isClear(a, b, type, step * stepMillis, (step + 1) * stepMillis);
    }

    /** Frees what is kept of a step, which may still be asked about. */
    public void forget(int step) {
        apartFromGeometry[step] = null;
    }

    /** Whether a contact's terminals see each other throughout the acquisition before its start. */
    public boolean canAcquire(Contact contact) {
        return canAcquire(
                contact.from(),
                contact.to(),
                contact.type(),
                contact.startMillis(),
                1L << contact.fromTerminal(),
                1L << contact.toTerminal());
    }

    /** Likewise, for any of some terminals at each end, one bit each. */
    boolean canAcquire(int a, int b, int type, long startMillis, long atA, long atB) {
        long from = startMillis - turns.acquisitionMillis(type);
        return from == startMillis
                || ((following(a, b, type, from, startMillis) & atA) != 0
                        && (following(b, a, type, from, startMillis) & atB) != 0
                        && isClear(a, b, type, from, startMillis));
    }

    private boolean follows(Contact contact, long from, long to) {
        return has(following(contact.from(), contact.to(), contact.type(), from, to), contact.fromTerminal())
                && has(following(contact.to(), contact.from(), contact.type(), from, to), contact.toTerminal());
    }

    private static boolean has(long terminals, int terminal) {
        return (terminals >>> terminal & 1) != 0;
    }

    /** Whether a contact could be up through a part of one step: the pair is listed, and its own terminals follow. */
    boolean holds(Contact contact, long fromMillis, long toMillis) {
        int step = (int) (fromMillis / stepMillis);
        long atFrom = following(contact.from(), contact.to(), contact.type(), step);
        long atTo = atFrom == 0 ? 0 : following(contact.to(), contact.from(), contact.type(), step);
        return atTo != 0
                && isClear(contact.from(), contact.to(), contact.type(), step)
                && ((has(atFrom, contact.fromTerminal()) && has(atTo, contact.toTerminal()))
                        || follows(contact, fromMillis, toMillis));
    }

    /** How far from a time toward a limit, which may be earlier, a contact {@link #holds} without a break. */
    long heldToward(Contact contact, long fromMillis, long limitMillis, Grain grain) {
        long reached = fromMillis;
        while (reached != limitMillis) {
            long since = reached;
            long next = limitMillis > since
                    ? Math.min(limitMillis, (since / stepMillis + 1) * stepMillis)
                    : Math.max(limitMillis, (since - 1) / stepMillis * stepMillis);
            reached = grain.farthest(
                    since, next, millis -> holds(contact, Math.min(since, millis), Math.max(since, millis)));
            if (reached != next) {
                break;
            }
        }
        return reached;
    }
}
