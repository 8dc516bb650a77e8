package org.crosslink.internal.search.kernel;

import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.rules.Aiming;
import org.crosslink.internal.rules.Ports;

/** A scenario as all the decisions of one streaming search see it. */
public record StreamProblem(
        Scenario scenario, Tuning tuning, Backbone backbone, Ticks ticks, Sight sight, Ports ports) {
    /** A link that must last longer than this outlives what an ordinary decision can see. */
    private static final int CALM_FRAMES = 3;

    private static final int AMPLE_TERMINALS = 4;
    private static final long SLOW_TURN_MILLIS = 30_000;

    public StreamProblem(Scenario scenario, Tuning tuning, Backbone backbone) {
        this(scenario, tuning, backbone, Ticks.forStreaming(scenario), new Sight(scenario), new Ports(scenario));
    }

    public Network network() {
        return scenario.network();
    }

    public Repointing repointing() {
        return tuning.repointing();
    }

    /** How long before a link is needed a decision must make it, for any terminal to be in time. */
    public long longestLeadMillis(int type) {
        Aiming aiming = sight.aiming();
        return aiming == null
                ? scenario.transitions().millis(network().types().get(type))
                : aiming.turns.longestMillis(type);
    }

    /** Whether any type's terminals need time between two contacts. */
    public boolean needsTimeToTurn() {
        return IntStream.range(0, network().types().size()).anyMatch(type -> longestLeadMillis(type) > 0);
    }

    /** As {@link #longestLeadMillis}, for a terminal that has little to turn. */
    long shortLeadMillis(int type) {
        Aiming aiming = sight.aiming();
        return aiming == null ? longestLeadMillis(type) : Ticks.shortLeadMillis(aiming.turns, type);
    }

    /** Whether cross links are to be chosen, and have a cost, a cap, a long minimum, or real terminals that turn slowly. */
    public boolean isCalm() {
        return isRestrained() || (!backbone.isFixed() && crossTypes().anyMatch(this::turnsSlowly));
    }

    /** Whether it is calm by the user's wish, whatever its terminals. */
    public boolean isRestrained() {
        return !backbone.isFixed()
                && crossTypes()
                        .anyMatch(type -> repointing().restrains(scenario, type)
                                || repointing().minContactMillis(network(), type) > CALM_FRAMES * ticks.frameMillis());
    }

    /** A new link then costs the time for which those that it displaces are down, and must last to earn that back. */
    private boolean turnsSlowly(int type) {
        return scenario.tellsTerminalsApart() && longestLeadMillis(type) >= SLOW_TURN_MILLIS;
    }

    /**
     * Whether satellites have real terminals, and fewer than four as a rule. A pattern then fits them in one way alone, and
     * wears away as neighbours change sides.
     */
    public boolean hasFrailBackbone() {
        long withFew = IntStream.range(0, network().satellites())
                .filter(node -> network().crossTerminals(node) < AMPLE_TERMINALS)
                .count();
        return scenario.tellsTerminalsApart() && 2 * withFew > network().satellites();
    }

    /** Whether cross links change seldom or never. */
    public boolean isSteady() {
        return backbone.isFixed() || isCalm();
    }

    /**
     * How long a calm plan's decisions look ahead, in frames. The rarer its re-pointings, the longer each must earn.
     *
     * @param usualSeconds at a cap of about one acquisition for each terminal and hour, and where there is only a cost
     */
    public double foresightFrames(double usualSeconds) {
        double cap = crossTypes()
                .mapToDouble(type ->
                        scenario.caps().perTerminalHour(network().types().get(type)))
                .filter(Double::isFinite)
                .min()
                .orElse(1);
        double seconds = usualSeconds * Math.min(1.5, Math.max(0.4, StrictMath.pow(cap, -0.4)));
        long minimumMillis = crossTypes()
                .mapToLong(type -> repointing().minContactMillis(network(), type))
                .max()
                .orElse(0);
        return Math.max(1000 * seconds, minimumMillis / 2.0) / (double) ticks.frameMillis();
    }

    private IntStream crossTypes() {
        return IntStream.range(0, network().types().size())
                .filter(type -> network().family(type) == Family.CROSS);
    }

    /** The same problem if terminals could be turned at will. */
    public StreamProblem unrestrained() {
        Scenario free = scenario.withTransitions(Transitions.INSTANT).withCaps(AcquisitionCaps.NONE);
        Tuning atWill = new Tuning(tuning.effort(), Repointing.FREE);
        if (sight.aiming() == null) {
            return new StreamProblem(free, atWill, Backbone.NONE, ticks, sight, ports);
        }
        // Real terminals keep only their fields of regard, and the sight knows the times that they need.
        Scenario quick = free.withRealTerminals(
                scenario.realTerminals().withAcquisition(Transitions.INSTANT).withSlews(Map.of()));
        return new StreamProblem(quick, atWill, Backbone.NONE, ticks, new Sight(quick), new Ports(quick));
    }
}
