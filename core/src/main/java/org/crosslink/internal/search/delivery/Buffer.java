package org.crosslink.internal.search.delivery;

import java.util.Arrays;
import org.crosslink.internal.model.Store;

/** Follows one satellite's storage through a short time, as a fluid. It is scratch space for one thread. */
final class Buffer {
    /** A change in what is sent takes three numbers: the receiver, the time, and the change in rate. */
    static final int CHANGE = 3;

    static final double[] NOTHING_SENT = {};

    private static final int INFLOW = -1;

    // What the last run came to.
    double heldGbit;
    double lostGbit;
    double deliveredGbit;
    /** Summed over what was delivered: how long before the horizon it was. */
    double savedGbitSeconds;

    private final int satellites;
    private final double horizonSeconds;

    // Events, in order of time: the inflow changes by so much, or an outlet has a new rate.
    private int events;
    private double[] eventSeconds = new double[16];
    private int[] eventOutlet = new int[16];
    private double[] eventGbps = new double[16];

    // By outlet.
    private int outlets;
    private int[] receiver = new int[4];
    private double[] openGbps = new double[4];
    private double[] flowingGbps = new double[4];

    private double[] sent = new double[8 * CHANGE];
    private int sentSize;

    Buffer(int satellites, double horizonSeconds) {
        this.satellites = satellites;
        this.horizonSeconds = horizonSeconds;
    }

    void clear() {
        events = 0;
        outlets = 0;
    }

    int events() {
        return events;
    }

    /** Returns its number. It is shut until it is given a rate. */
    int addOutlet(int itsReceiver) {
        if (outlets == receiver.length) {
            receiver = Arrays.copyOf(receiver, 2 * outlets);
            openGbps = new double[2 * outlets];
            flowingGbps = new double[2 * outlets];
        }
        receiver[outlets] = itsReceiver;
        openGbps[outlets] = 0;
        flowingGbps[outlets] = 0;
        return outlets++;
    }

    void changeInflow(double seconds, double byGbps) {
        setOutlet(INFLOW, seconds, byGbps);
    }

    void setOutlet(int outlet, double seconds, double gbps) {
        if (events == eventSeconds.length) {
            eventSeconds = Arrays.copyOf(eventSeconds, 2 * events);
            eventOutlet = Arrays.copyOf(eventOutlet, 2 * events);
            eventGbps = Arrays.copyOf(eventGbps, 2 * events);
        }
        int at = events++;
        for (; at > 0 && eventSeconds[at - 1] > seconds; at--) {
            eventSeconds[at] = eventSeconds[at - 1];
            eventOutlet[at] = eventOutlet[at - 1];
            eventGbps[at] = eventGbps[at - 1];
        }
        eventSeconds[at] = seconds;
        eventOutlet[at] = outlet;
        eventGbps[at] = gbps;
    }

    /** Every outlet takes all that it can. Once the storage is empty, stations come first. */
    void run(Store store, double firstGbit, double fromSeconds, double toSeconds) {
        heldGbit = firstGbit;
        lostGbit = 0;
        deliveredGbit = 0;
        savedGbitSeconds = 0;
        sentSize = 0;
        double inGbps = store.makesGbps();
        double now = fromSeconds;
        for (int event = 0; event <= events; event++) {
            double until = event < events ? eventSeconds[event] : toSeconds;
            if (until > now) {
                advance(now, until, Math.max(0, inGbps), store.storageGbit());
                now = until;
            }
            if (event < events && eventOutlet[event] == INFLOW) {
                inGbps += eventGbps[event];
            } else if (event < events) {
                openGbps[eventOutlet[event]] = eventGbps[event];
            }
        }
    }

    private void advance(double from, double to, double inGbps, double storageGbit) {
        double downGbps = 0;
        double outGbps = 0;
        for (int outlet = 0; outlet < outlets; outlet++) {
            outGbps += openGbps[outlet];
            downGbps += receiver[outlet] < satellites ? 0 : openGbps[outlet];
        }
        double left = heldGbit + (inGbps - outGbps) * (to - from);
        double emptyAt = left >= 0 ? to : from + heldGbit / (outGbps - inGbps);
        if (emptyAt > from) {
            flow(from, emptyAt, downGbps, Double.POSITIVE_INFINITY);
        }
        if (emptyAt < to) {
            flow(emptyAt, to, Math.min(inGbps, downGbps), Math.max(0, inGbps - downGbps));
        }
        lostGbit += Math.max(0, left - storageGbit);
        heldGbit = left < 0 ? 0 : Math.min(left, storageGbit);
    }

    private void flow(double from, double to, double downGbps, double crossGbps) {
        double gbit = downGbps * (to - from);
        deliveredGbit += gbit;
        savedGbitSeconds += gbit * (horizonSeconds - (from + to) / 2);
        double spare = crossGbps;
        for (int outlet = 0; outlet < outlets; outlet++) {
            if (receiver[outlet] < satellites) {
                double gbps = spare < openGbps[outlet] ? spare : openGbps[outlet];
                spare -= gbps;
                if (gbps != flowingGbps[outlet]) {
                    note(receiver[outlet], from, gbps - flowingGbps[outlet]);
                    flowingGbps[outlet] = gbps;
                }
            }
        }
    }

    private void note(int to, double seconds, double byGbps) {
        if (sentSize == sent.length) {
            sent = Arrays.copyOf(sent, 2 * sentSize);
        }
        sent[sentSize++] = to;
        sent[sentSize++] = seconds;
        sent[sentSize++] = byGbps;
    }

    /** The changes in what the last run sent to other satellites, from nothing; these very ones if they are the same. */
    double[] sent(double[] before) {
        if (sentSize == 0) {
            return NOTHING_SENT;
        }
        return Arrays.equals(sent, 0, sentSize, before, 0, before.length) ? before : Arrays.copyOf(sent, sentSize);
    }
}
