package org.crosslink;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.output.result.SummaryText;
import org.jspecify.annotations.Nullable;

/** A legal plan and its figures, as in {@code summary.json}. Immutable. */
public final class Plan {
    private final org.crosslink.internal.objective.Evaluation evaluation;

    private final FilesRead inputs;
    private final Json provenance;
    private final boolean wasCutShort;
    private final List<Contact> contacts;
    private final List<String> warnings;

    /** Made on demand, since it may take time. Threads may race to make it, and theirs are alike. */
    private volatile @Nullable Figures figures;

    Plan(
            org.crosslink.internal.objective.Evaluation evaluation,
            FilesRead inputs,
            Json provenance,
            boolean wasCutShort,
            List<String> warnings) {
        this.evaluation = evaluation;
        this.inputs = inputs;
        this.provenance = provenance;
        this.wasCutShort = wasCutShort;
        this.warnings = List.copyOf(warnings);
        Network network = evaluation.scenario().network();
        contacts = evaluation.plan().contacts().stream()
                .map(contact -> Contact.of(contact, network))
                .toList();
    }

    org.crosslink.internal.objective.Evaluation evaluation() {
        return evaluation;
    }

    FilesRead inputs() {
        return inputs;
    }

    /** The contacts in the order of their starts. The list cannot be changed. */
    public List<Contact> contacts() {
        return contacts;
    }

    /** How long the plan and its figures last: as long as the scenario, unless a cancelled search did not get that far. */
    public Duration duration() {
        return Duration.ofSeconds(evaluation.scenario().timeline().horizonSeconds());
    }

    /** Whether a cancellation or the time limit cut the search short, so that the plan may be poorer or shorter. */
    public boolean wasCutShort() {
        return wasCutShort;
    }

    /**
     * The mean score over time, where lower is better. For traffic it is phi, which is NaN if nothing is served. For delivery
     * it is the Gbit that are not delivered, and for throughput the Gbit/s that are not carried.
     */
    public double score() {
        return evaluation.score();
    }

    /**
     * No plan scores less, given the time that terminals need between contacts. It is at least {@link #lowerBound}, and equals
     * it unless the objective is latency.
     */
    public double boundWithTransitions() {
        return evaluation.boundWithTransitions();
    }

    /** No plan scores less, at any transition time. For traffic, no plan that serves the same pairs at the same times does. */
    public double lowerBound() {
        return evaluation.lowerBound();
    }

    /**
     * The time without a route, summed over the satellites, that the ideal does not lose and every plan is proved to. It is empty
     * unless the objective is latency.
     */
    public OptionalDouble unavoidableSatelliteSeconds() {
        return ofObjective("lost_time/unavoidable");
    }

    /** Likewise, the time that this plan loses beyond that, and a better one might not. */
    public OptionalDouble unsettledSatelliteSeconds() {
        return ofObjective("lost_time/not_settled");
    }

    /** The share of the time, from 0 to 1, in which the plan connects as much as all visible links together would. */
    public double timeAtIdealConnectivity() {
        return evaluation.timeAtIdealConnectivity();
    }

    /**
     * The mean latency from the satellites with a route to the main station, over the time in which there are any; with
     * a demand, of the served traffic; for delivery, the mean wait of what is delivered. It is NaN if there is never a route.
     */
    public double meanLatencyMs() {
        return evaluation.figures().meanLatencyMs();
    }

    /**
     * The share of the demand that has a route, or for throughput that is carried, from 0 to 1. It is empty if the scenario
     * has no demand.
     */
    public OptionalDouble demandServed() {
        return ofObjective("demand_served");
    }

    /** The most that the contacts deliver within the horizon. It is empty unless the objective is delivery. */
    public OptionalDouble deliveredGbit() {
        return ofObjective("delivered_gbit");
    }

    /** No plan delivers more. It is empty unless the objective is delivery. */
    public OptionalDouble deliveredBoundGbit() {
        return ofObjective("delivered_bound_gbit");
    }

    /** What is lost to full storage. It is empty unless the objective is delivery. */
    public OptionalDouble lostGbit() {
        return ofObjective("lost_gbit");
    }

    /**
     * The mean time from making to delivery, where data that is never delivered waits until the end. It is empty unless the
     * objective is delivery.
     */
    public OptionalDouble meanWaitSeconds() {
        return ofObjective("mean_wait_s");
    }

    /** What the links carry at once, as a mean over time. It is empty unless the objective is throughput. */
    public OptionalDouble throughputGbps() {
        return ofObjective("throughput_gbps");
    }

    /** No plan carries more. It is empty unless the objective is throughput. */
    public OptionalDouble throughputBoundGbps() {
        return ofObjective("throughput_bound_gbps");
    }

    /**
     * The share, from 0 to 1, that the least served gets: a satellite of its data, or a pair of its demand. It is empty unless
     * the objective is delivery or throughput.
     */
    public OptionalDouble leastShare() {
        return ofObjective("least_share");
    }

    private OptionalDouble ofObjective(String key) {
        double value = Summary.ofObjective(evaluation).number(key);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /**
     * For each terminal type, how often one of its terminals acquires a link in an hour, as a mean over all of them. An
     * acquisition is one end of a contact that starts after time 0. The map cannot be changed.
     */
    public Map<String, Double> acquisitionsPerTerminalHour() {
        return evaluation.acquisitions().perTerminalHour();
    }

    /**
     * Any number of {@code summary.json}, by its keys with dots between them: {@code availability}, {@code latency_p95_ms},
     * {@code groups.sensors.longest_outage_s}, {@code weather.availability.p5} or, after a replay, {@code run.contacts_cut}.
     * It is empty where the summary has null, as for the latency of a satellite that never has a route.
     *
     * @throws BadInputException if this plan has no such number, so that a slip never passes for a figure without a value
     */
    public OptionalDouble figure(String path) {
        return BadInputException.guard(() -> figures().number(path));
    }

    /**
     * Any true or false of {@code summary.json}, by a path as for {@link #figure}: {@code survival.survives} is whether no
     * single loss of a satellite or cross link cuts off another satellite.
     *
     * @throws BadInputException if this plan has no such value
     */
    public boolean holds(String path) {
        return BadInputException.guard(() -> figures().truth(path));
    }

    /** The paths that {@link #figure} takes, in the summary's order. They depend on the objective. The set cannot be changed. */
    public Set<String> figurePaths() {
        return figures().numberPaths();
    }

    private Figures figures() {
        Figures known = figures;
        if (known == null) {
            known = new Figures(Summary.of(evaluation, provenance));
            figures = known;
        }
        return known;
    }

    /** Every figure, as the text of {@code summary.json}. */
    public String summaryJson() {
        return Summary.of(evaluation, provenance).text();
    }

    /**
     * What the command would warn of when it evaluates, replays or replans; {@link Scenario#warnings} has the rest. The
     * list cannot be changed.
     */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Writes the result folder of {@code crosslink plan}, with {@code plan.csv} and {@code report.html}. It replaces
     * earlier results there with all of its files, or with none.
     *
     * @throws BadInputException if the folder cannot be written, or a result would replace a file that the scenario was read from
     */
    public void write(Path folder) {
        write(folder, false);
    }

    /** As {@link #write}, and with {@code routes.csv}, as {@code crosslink plan --routes} does. */
    public void writeWithRoutes(Path folder) {
        write(folder, true);
    }

    private void write(Path folder, boolean withRoutes) {
        BadInputException.guard(() -> {
            OutputFolder.refuseToReplace(inputs, folder, ResultFolder.files(withRoutes));
            ResultFolder.write(folder, evaluation, provenance, withRoutes);
            return folder;
        });
    }

    /** The few lines that {@code crosslink plan} prints, for people to read. */
    @Override
    public String toString() {
        return String.join("\n", SummaryText.of(evaluation, provenance));
    }
}
