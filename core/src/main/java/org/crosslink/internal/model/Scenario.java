package org.crosslink.internal.model;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One planning problem: all that decides whether a plan is legal, what it scores, and what else is asked of it.
 *
 * @param positions null when the input gives only lines of sight
 * @param shells those of its satellites that are known to fly in a pattern
 * @param demand null unless the objective is traffic
 */
public record Scenario(
        Network network,
        Timeline timeline,
        Visibility visibility,
        Transitions transitions,
        Weights weights,
        @Nullable Positions positions,
        List<Shell> shells,
        @Nullable Demand demand,
        Pins pins,
        AcquisitionCaps caps,
        RealTerminals realTerminals,
        Data data) {

    public Scenario(
            Network network,
            Timeline timeline,
            Visibility visibility,
            Transitions transitions,
            Weights weights,
            @Nullable Positions positions) {
        this(network, timeline, visibility, transitions, weights, positions, List.of(), null);
    }

    public Scenario(
            Network network,
            Timeline timeline,
            Visibility visibility,
            Transitions transitions,
            Weights weights,
            @Nullable Positions positions,
            List<Shell> shells,
            @Nullable Demand demand) {
        this(
                network,
                timeline,
                visibility,
                transitions,
                weights,
                positions,
                shells,
                demand,
                Pins.NONE,
                AcquisitionCaps.NONE,
                RealTerminals.NONE,
                Data.NONE);
    }

    /** Whether it uses any of the keys of real terminals. Its limits then hold at every instant, and its plans name terminals. */
    public boolean hasRealTerminals() {
        return realTerminals.isDeclared() || network.hasNamedTerminals();
    }

    /** Whether it matters which terminal serves a contact, or a contact must acquire. If not, counting terminals is enough. */
    public boolean tellsTerminalsApart() {
        return network.types().stream()
                        .anyMatch(type -> realTerminals.acquisition().millis(type) > 0
                                || Double.isFinite(realTerminals.slewDegPerSecond(type)))
                || network.nodes().stream()
                        .flatMap(node -> node.named().stream())
                        .anyMatch(Terminal::isSpecial);
    }

    /** Once they are declared, lines of sight from orbits hold at every instant of their steps. */
    public Scenario withRealTerminals(RealTerminals others) {
        Visibility lines =
                others.isDeclared() || network.hasNamedTerminals() ? visibility.atEveryInstant() : visibility;
        return new Scenario(
                network, timeline, lines, transitions, weights, positions, shells, demand, pins, caps, others, data);
    }

    public Scenario withVisibility(Visibility other) {
        return new Scenario(
                network,
                timeline,
                other,
                transitions,
                weights,
                positions,
                shells,
                demand,
                pins,
                caps,
                realTerminals,
                data);
    }

    public Scenario withTransitions(Transitions other) {
        return new Scenario(
                network,
                timeline,
                visibility,
                other,
                weights,
                positions,
                shells,
                demand,
                pins,
                caps,
                realTerminals,
                data);
    }

    public Scenario withWeights(Weights other) {
        return new Scenario(
                network,
                timeline,
                visibility,
                transitions,
                other,
                positions,
                shells,
                demand,
                pins,
                caps,
                realTerminals,
                data);
    }

    public Scenario withShells(List<Shell> others) {
        return new Scenario(
                network,
                timeline,
                visibility,
                transitions,
                weights,
                positions,
                List.copyOf(others),
                demand,
                pins,
                caps,
                realTerminals,
                data);
    }

    public Scenario withDemand(Demand other) {
        return new Scenario(
                network,
                timeline,
                visibility,
                transitions,
                weights,
                positions,
                shells,
                other,
                pins,
                caps,
                realTerminals,
                data);
    }

    public Scenario withPins(Pins others) {
        return new Scenario(
                network,
                timeline,
                visibility,
                transitions,
                weights,
                positions,
                shells,
                demand,
                others,
                caps,
                realTerminals,
                data);
    }

    public Scenario withCaps(AcquisitionCaps others) {
        return new Scenario(
                network,
                timeline,
                visibility,
                transitions,
                weights,
                positions,
                shells,
                demand,
                pins,
                others,
                realTerminals,
                data);
    }

    public Scenario withData(Data other) {
        return new Scenario(
                network,
                timeline,
                visibility,
                transitions,
                weights,
                positions,
                shells,
                demand,
                pins,
                caps,
                realTerminals,
                other);
    }

    /** With other terminals on the same nodes. The lines of sight stay, so each node must carry the types that it did. */
    public Scenario withNetwork(Network other) {
        return new Scenario(
                other,
                timeline,
                visibility,
                transitions,
                weights,
                positions,
                shells,
                demand,
                pins,
                caps,
                realTerminals,
                data);
    }

    /** The rest of the horizon as a problem of its own, before which the terminals turn freely. Caps and stores stay as they are. */
    public Scenario fromStep(int step) {
        long seconds = timeline.secondsAt(step);
        Instant start = timeline.start();
        Positions whole = positions;
        return new Scenario(
                network,
                new Timeline(
                        timeline.stepSeconds(),
                        timeline.steps() - step,
                        start == null ? null : start.plusSeconds(seconds)),
                visibility.from(step),
                transitions,
                weights,
                whole == null ? null : later -> whole.earthFixedKm(step + later),
                shells,
                demand,
                pins,
                caps,
                realTerminals.from((double) seconds, null),
                data.withRates(data.rates().from(step)));
    }

    /** The same problem with its horizon cut short. */
    public Scenario withFirstSteps(int steps) {
        Timeline shorter = new Timeline(timeline.stepSeconds(), steps, timeline.start());
        return new Scenario(
                network,
                shorter,
                visibility,
                transitions,
                weights,
                positions,
                shells,
                demand,
                pins,
                caps,
                realTerminals,
                data);
    }
}
