package org.crosslink.internal.objective.latency;

import org.crosslink.internal.model.Network;

/**
 * A topology, and a change to it that is on trial. The new score is approached from below in three stages, each dearer
 * than the last, so that a search can give up after any: {@link #glance}, {@link #route} and {@link #finish}. The trial
 * ends with {@link #commit} or {@link #discard}. One instance serves one thread.
 */
public final class Revision {
    private final Scorer scorer;
    private final Topology topology;
    private SurvivalPenalty penalty = SurvivalPenalty.NONE;

    // The committed topology. A change that is committed before its last stage leaves it to be measured when needed.
    private boolean isMeasured;
    private final long[] distanceMm;
    private double floor;
    private double floorOfRoutes;
    private double penaltyDue;

    // The trial.
    private final LinkList removed = new LinkList();
    private final LinkList added = new LinkList();
    private boolean isApplied;
    private boolean isFinished;
    private double penaltyOnTrial;

    public Revision(Network network, Scorer scorer) {
        this.scorer = scorer;
        topology = Topology.of(network);
        distanceMm = new long[network.linkable()];
    }

    /** The committed topology, to be changed at will between trials. */
    public Topology edit() {
        isMeasured = false;
        return topology;
    }

    /** Adds a penalty to every score from now on. Like an edit, it comes between trials. */
    public void charge(SurvivalPenalty other) {
        penalty = other;
        isMeasured = false;
    }

    /** The part of the committed score that is the penalty. */
    public double penalty() {
        measureIfNeeded();
        return penaltyDue;
    }

    /** Measures the committed topology from scratch, and returns its score. */
    public double measure() {
        double score = scorer.score(topology);
        keepMeasurement(penalty.of(topology));
        return score + penaltyDue;
    }

    private void keepMeasurement(double due) {
        penaltyDue = due;
        System.arraycopy(topology.distanceMm, 0, distanceMm, 0, distanceMm.length);
        floor = scorer.floor(topology) + due;
        floorOfRoutes = scorer.floorOfRoutes(topology) + penalty.ofRoutes(topology);
        isMeasured = true;
    }

    private void measureIfNeeded() {
        if (!isMeasured) {
            measure();
        }
    }

    /** How much a link would shorten the committed route of one of its ends; negative if it would not. */
    public long shortcutMm(int a, int b, long lengthMm) {
        measureIfNeeded();
        long apartMm = distanceMm[a] - distanceMm[b];
        boolean nearerRelays = topology.network.allRelay() || topology.network.isRelay(apartMm < 0 ? a : b);
        return (nearerRelays ? Math.abs(apartMm) : 0) - lengthMm;
    }

    /** Puts the removal of a committed link on trial. */
    public void remove(int a, int b, long lengthMm) {
        removed.add(a, b, lengthMm);
    }

    /** Puts a link on trial, between nodes that the removals leave unjoined. */
    public void add(int a, int b, long lengthMm) {
        added.add(a, b, lengthMm);
    }

    /** A lower bound on the new score that takes no search: no route gains more than all the shortcuts together. */
    public double glance() {
        measureIfNeeded();
        double gainMm = 0;
        for (int i = 0; i < added.size; i++) {
            gainMm += (double) Math.max(0, shortcutMm(added.a[i], added.b[i], added.lengthMm[i]));
        }
        boolean givesRoute = gainMm > Topology.NO_ROUTE / 2.0;
        return added.size == 0 ? floor : givesRoute ? 0 : floorOfRoutes - scorer.mostSavedBy(gainMm);
    }

    /** Mends the routes, and returns the lower bound that they give. */
    public double route() {
        measureIfNeeded();
        apply();
        topology.reroute(distanceMm, removed, added);
        return scorer.leastScoreOfRoutes(topology) + penalty.ofRoutes(topology);
    }

    /** After {@link #route}, counts the cuts and returns the new score. */
    public double finish() {
        topology.findCuts();
        isFinished = true;
        penaltyOnTrial = penalty.of(topology);
        return scorer.measuredScore(topology) + penaltyOnTrial;
    }

    private void apply() {
        removed.unlinkIn(topology);
        added.linkIn(topology);
        isApplied = true;
    }

    /** Keeps the change, at whatever stage. */
    public void commit() {
        if (!isApplied) {
            apply();
        }
        isMeasured = false;
        if (isFinished) {
            keepMeasurement(penaltyOnTrial);
        }
        endTrial();
    }

    public void discard() {
        if (isApplied) {
            added.unlinkIn(topology);
            removed.linkIn(topology);
        }
        endTrial();
    }

    private void endTrial() {
        removed.size = 0;
        added.size = 0;
        isApplied = false;
        isFinished = false;
    }
}
