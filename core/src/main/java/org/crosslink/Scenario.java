package org.crosslink;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crosslink.internal.input.Horizon;
import org.crosslink.internal.input.ObjectiveChoice;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.AcquisitionSetting;
import org.crosslink.internal.input.scenario.CapSetting;
import org.crosslink.internal.input.scenario.OutageList;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.input.scenario.ScenarioInMemory;
import org.crosslink.internal.input.scenario.TableFiles;
import org.crosslink.internal.input.scenario.WeightSetting;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Warnings;
import org.crosslink.internal.model.Transitions;

/**
 * A problem to plan: nodes, terminals, who sees whom and when, and the objective. It is checked whole when it is made,
 * and never changes, so threads may share it. A method that is given bad input throws {@link BadInputException}.
 */
public final class Scenario {
    private final org.crosslink.internal.model.Scenario model;
    private final FilesRead inputs;
    /** Shared with every copy, since the lines of sight that add to it are shared too. */
    private final List<String> warnings;
    /** Those of the outages that were added to this copy, which the original does not have. */
    private final List<String> outageWarnings;

    private Scenario(
            org.crosslink.internal.model.Scenario model,
            FilesRead inputs,
            List<String> warnings,
            List<String> outageWarnings) {
        this.inputs = inputs;
        this.model = model;
        this.warnings = warnings;
        this.outageWarnings = outageWarnings;
    }

    /** Reads a scenario file, and the files that it names. */
    public static Scenario load(Path scenarioFile) {
        return read(warnings -> ScenarioFile.read(scenarioFile, Overrides.NONE, warnings));
    }

    /** Reads a table of nodes and their lines of sight, as {@code --nodes} and {@code --visibility} do. */
    public static Scenario load(Path nodes, Path visibility) {
        return read(warnings -> TableFiles.read(nodes, visibility, Overrides.NONE, warnings));
    }

    /**
     * Reads a scenario file for another objective than its own, as {@code --objective} does.
     *
     * @param objective {@code latency}, {@code traffic}, {@code delivery} or {@code throughput}
     */
    public static Scenario load(Path scenarioFile, String objective) {
        return read(warnings -> ScenarioFile.read(scenarioFile, choosing(objective), warnings));
    }

    /** Reads tables for an objective that needs no demand: {@code latency} or {@code delivery}. */
    public static Scenario load(Path nodes, Path visibility, String objective) {
        return read(warnings -> TableFiles.read(nodes, visibility, choosing(objective), warnings));
    }

    /** Reads tables with a demand, as {@code --demand} does, for {@code traffic} or {@code throughput}. */
    public static Scenario load(Path nodes, Path visibility, Path demand, String objective) {
        Objects.requireNonNull(demand);
        return read(warnings ->
                TableFiles.read(nodes, visibility, choosing(objective).withDemand(demand), warnings));
    }

    private static Overrides choosing(String objective) {
        return Overrides.NONE.withObjective(ObjectiveChoice.parse(objective, Place.option("objective")));
    }

    /** Reads the text of a scenario file. Relative paths in it start from the working directory. */
    public static Scenario parse(String yaml) {
        return read(warnings -> ScenarioInMemory.ofText(yaml, warnings));
    }

    /** Starts a scenario of this length, which is rounded up to whole steps, from this date. */
    public static ScenarioBuilder builder(Instant start, Duration duration) {
        return new ScenarioBuilder(start, duration);
    }

    static Scenario read(Function<Consumer<String>, org.crosslink.internal.model.Scenario> reader) {
        List<String> warnings = Collections.synchronizedList(new ArrayList<>());
        FilesRead inputs = new FilesRead();
        return new Scenario(
                BadInputException.guard(() -> inputs.watch(() -> reader.apply(warnings::add))),
                inputs,
                warnings,
                List.of());
    }

    private Scenario changed(UnaryOperator<org.crosslink.internal.model.Scenario> change) {
        return new Scenario(BadInputException.guard(() -> model.throughout(change)), inputs, warnings, outageWarnings);
    }

    /** The first part of this scenario, rounded up to whole steps. It cannot be longer than the whole. */
    public Scenario withDuration(Duration duration) {
        Place place = Place.option("withDuration");
        int steps = BadInputException.guard(() -> {
            Duration checked = Durations.parsePositive(text(duration), place);
            if (checked.compareTo(duration()) > 0) {
                throw place.error(
                        text(duration) + " is longer than the scenario", "Use at most " + text(duration()) + ".");
            }
            return new Horizon(null, checked, place, null)
                    .steps(model.timeline().stepSeconds());
        });
        return changed(each -> each.withFirstSteps(steps));
    }

    /** This scenario with one time, zero or more, that every terminal needs between contacts. */
    public Scenario withTransition(Duration transition) {
        long millis = BadInputException.guard(() -> Durations.parse(text(transition), Place.option("withTransition")))
                .toMillis();
        return changed(each -> each.withTransitions(new Transitions(millis, Map.of())));
    }

    /**
     * This scenario with one time, zero or more, for which both terminals must see each other before a link is up. Its
     * limits then hold at every instant, and its plans name terminals.
     */
    public Scenario withAcquisition(Duration acquisition) {
        Place place = Place.option("withAcquisition");
        return changed(each -> AcquisitionSetting.apply(each, text(acquisition), place));
    }

    /**
     * This scenario with a cap, zero or more, on the mean acquisitions for each terminal and hour. It holds for a terminal
     * type, or for all of the family {@code cross} or {@code down}; the other caps stay.
     */
    public Scenario withMaxAcquisitionsPerHour(String type, double perTerminal) {
        Place place = Place.option("withMaxAcquisitionsPerHour");
        return changed(each -> CapSetting.apply(each, type, perTerminal, place));
    }

    /**
     * This scenario with another weight, zero or more, for one criterion of the score, by a name that {@code --weights}
     * takes, such as {@code max_latency_ms} or, with a demand, {@code hops}. The other weights stay.
     */
    public Scenario withWeight(String criterion, double weight) {
        return changed(each -> WeightSetting.apply(each, criterion + "=" + weight, Place.option("withWeight")));
    }

    /** This scenario with these outages besides its own. {@link Planner#plan} foresees them, and {@link Planner#replay} does not. */
    public Scenario withOutages(List<Outage> outages) {
        List<Map<String, Object>> items = outages.stream().map(Outage::keys).toList();
        return addingOutages((each, listener) -> ScenarioInMemory.withOutages(each, items, listener));
    }

    /** Likewise with those of a file, as {@code --outages} does. */
    public Scenario withOutages(Path file) {
        return addingOutages((each, listener) -> OutageList.add(each, file, listener));
    }

    private Scenario addingOutages(
            BiFunction<org.crosslink.internal.model.Scenario, Consumer<String>, org.crosslink.internal.model.Scenario>
                    adder) {
        List<String> heard = Collections.synchronizedList(new ArrayList<>(outageWarnings));
        Consumer<String> listener = Warnings.once(heard::add);
        FilesRead more = inputs.copy();
        var added =
                BadInputException.guard(() -> more.watch(() -> model.throughout(each -> adder.apply(each, listener))));
        return new Scenario(added, more, warnings, List.copyOf(heard));
    }

    /** The date of time 0. It is empty for tables that count only seconds. */
    public Optional<Instant> start() {
        return Optional.ofNullable(model.timeline().start());
    }

    /** The length of the horizon. */
    public Duration duration() {
        return Duration.ofSeconds(model.timeline().horizonSeconds());
    }

    /** What the command would warn of, so far. Planning can add to it, as when it finds that a satellite has decayed. */
    public List<String> warnings() {
        return Stream.of(List.copyOf(warnings), outageWarnings)
                .flatMap(List::stream)
                .toList();
    }

    org.crosslink.internal.model.Scenario model() {
        return model;
    }

    /** Adds a warning once, however often the scenario is planned. */
    void warn(String warning) {
        synchronized (warnings) {
            if (!warnings.contains(warning)) {
                warnings.add(warning);
            }
        }
    }

    FilesRead inputs() {
        return inputs;
    }

    /** As files and options write a time, so that their checks and messages serve here too. */
    static String text(Duration time) {
        return seconds(time).stripTrailingZeros().toPlainString() + "s";
    }

    static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toSeconds()).add(BigDecimal.valueOf(time.toNanosPart(), 9));
    }
}
