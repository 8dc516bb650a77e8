package org.crosslink.internal.model;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One planning problem: all that decides whether a plan is legal, what it scores, and what else is asked of it.
 *
 * @param positions null when the input gives only lines of sight
 * @param shells those of its satellites that are known to fly in a pattern
 * @param demand null unless the objective is traffic
 * @param stationChoice null unless some of its stations are only candidates
 * @param stationPick null unless some of its stations have been picked from candidates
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
        Data data,
        Weather weather,
        @Nullable StationChoice stationChoice,
        @Nullable StationPick stationPick) {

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
                Data.NONE,
                Weather.NONE,
                null,
                null);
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
        boolean isReal = others.isDeclared() || network.hasNamedTerminals();
        return changed(copy -> {
            copy.visibility = isReal ? visibility.atEveryInstant() : visibility;
            copy.realTerminals = others;
        });
    }

    public Scenario withVisibility(Visibility other) {
        return changed(copy -> copy.visibility = other);
    }

    public Scenario withTransitions(Transitions other) {
        return changed(copy -> copy.transitions = other);
    }

    public Scenario withWeights(Weights other) {
        return changed(copy -> copy.weights = other);
    }

    public Scenario withShells(List<Shell> others) {
        return changed(copy -> copy.shells = List.copyOf(others));
    }

    public Scenario withDemand(Demand other) {
        return changed(copy -> copy.demand = other);
    }

    public Scenario withPins(Pins others) {
        return changed(copy -> copy.pins = others);
    }

    public Scenario withCaps(AcquisitionCaps others) {
        return changed(copy -> copy.caps = others);
    }

    public Scenario withData(Data other) {
        return changed(copy -> copy.data = other);
    }

    public Scenario withWeather(Weather other) {
        return changed(copy -> copy.weather = other);
    }

    public Scenario withStationChoice(StationChoice other) {
        return changed(copy -> copy.stationChoice = other);
    }

    public Scenario withStationPick(StationPick other) {
        return changed(copy -> copy.stationPick = other);
    }

    /**
     * With only these of the candidates of its {@link #stationChoice}, just as if the input listed them. It is read anew, so
     * it has no change but those made {@link #throughout}.
     */
    public Scenario withStations(List<String> chosen) {
        return Objects.requireNonNull(stationChoice).reader().apply(List.copyOf(chosen));
    }

    /** Makes a change, here and in every scenario that {@link #withStations} gives. */
    public Scenario throughout(UnaryOperator<Scenario> change) {
        StationChoice choice = stationChoice;
        return choice == null
                ? change.apply(this)
                : change.apply(this)
                        .withStationChoice(choice.withReader(choice.reader().andThen(change)));
    }

    /** With other terminals on the same nodes. The lines of sight stay, so each node must carry the types that it did. */
    public Scenario withNetwork(Network other) {
        return changed(copy -> copy.network = other);
    }

    /** The rest of the horizon as a problem of its own, before which the terminals turn freely. Caps and stores stay as they are. */
    public Scenario fromStep(int step) {
        long seconds = timeline.secondsAt(step);
        Instant start = timeline.start();
        Positions whole = positions;
        return changed(copy -> {
            copy.timeline = new Timeline(
                    timeline.stepSeconds(), timeline.steps() - step, start == null ? null : start.plusSeconds(seconds));
            copy.visibility = visibility.from(step);
            copy.positions = whole == null ? null : later -> whole.earthFixedKm(step + later);
            copy.realTerminals = realTerminals.from((double) seconds, null);
            copy.data = data.withRates(data.rates().from(step));
        });
    }

    /** The same problem with its horizon cut short. */
    public Scenario withFirstSteps(int steps) {
        return changed(copy -> copy.timeline = new Timeline(timeline.stepSeconds(), steps, timeline.start()));
    }

    private Scenario changed(Consumer<Copy> change) {
        Copy copy = new Copy(this);
        change.accept(copy);
        return copy.scenario();
    }

    /** A scenario's parts, while some of them are replaced. */
    private static final class Copy {
        Network network;
        Timeline timeline;
        Visibility visibility;
        Transitions transitions;
        Weights weights;

        @Nullable
        Positions positions;

        List<Shell> shells;

        @Nullable
        Demand demand;

        Pins pins;
        AcquisitionCaps caps;
        RealTerminals realTerminals;
        Data data;
        Weather weather;

        @Nullable
        StationChoice stationChoice;

        @Nullable
        StationPick stationPick;

        Copy(Scenario original) {
            stationChoice = original.stationChoice;
            stationPick = original.stationPick;
            network = original.network;
            timeline = original.timeline;
            visibility = original.visibility;
            transitions = original.transitions;
            weights = original.weights;
            positions = original.positions;
            shells = original.shells;
            demand = original.demand;
            pins = original.pins;
            caps = original.caps;
            realTerminals = original.realTerminals;
            data = original.data;
            weather = original.weather;
        }

        Scenario scenario() {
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
                    data,
                    weather,
                    stationChoice,
                    stationPick);
        }
    }
}
