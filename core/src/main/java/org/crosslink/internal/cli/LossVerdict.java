package org.crosslink.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosslink.internal.failure.Ranking;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.survival.Element;
import org.crosslink.internal.objective.survival.Failure;
import org.crosslink.internal.objective.survival.Survival;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.output.result.SurvivalOutput;
import org.crosslink.internal.run.Progress;

/** Whether a plan survives any single loss, on the screen and as {@code survival.json}. */
record LossVerdict(List<String> lines, Json json) {
    private static final int FAILURES_SHOWN = 3;
    private static final int WORST_LISTED = 10;

    /** For an objective that needs routes at every instant. It writes each failure to a table as it ends. */
    static LossVerdict ofRoutes(Scenario scenario, Plan plan, Writer intervals, Progress progress) throws IOException {
        TableWriter table = new TableWriter(
                intervals,
                List.of("start_s", "end_s", "kind", "lost", "lost_to", "cut_off", "ideal_survives", "cause", "whom"));
        Consumer<Failure> listener = failure -> write(scenario.network(), failure, table);
        try {
            SurvivalOutput output =
                    new SurvivalOutput(scenario, Survival.of(scenario, plan, List.of(), listener, progress));
            return new LossVerdict(output.bothVerdicts(FAILURES_SHOWN), output.json());
        } catch (UncheckedIOException failed) {
            throw failed.getCause();
        }
    }

    private static void write(Network network, Failure failure, TableWriter table) {
        Element lost = failure.lost();
        try {
            table.number(failure.startSeconds())
                    .number(failure.endSeconds())
                    .text(Summary.label(lost.kind(network)))
                    .text(network.name(lost.node()))
                    .text(lost.isLink() ? network.name(lost.other()) : "")
                    .number(failure.cutOff())
                    .text(failure.idealSurvives() ? "yes" : "no")
                    .text(Summary.label(failure.cause()))
                    .names(SurvivalOutput.victims(network, failure))
                    .endRow();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    /** Stored data can wait, so a loss is survived if as much of the others' data comes down within the horizon. */
    static LossVerdict ofDelivery(Network network, Ranking nodes, Ranking links) {
        List<Ranking.Row> failures = Stream.concat(
                        nodes.rows().stream(), links.rows().stream().filter(links::isSolved))
                .filter(row -> lostGbit(row) > 0)
                .sorted(Comparator.comparingDouble(LossVerdict::lostGbit).reversed())
                .toList();
        List<Ranking.Row> inSpace = failures.stream()
                .filter(row -> row.lost().kind(network).isInSpace())
                .toList();
        List<String> lines = new ArrayList<>();
        lines.add(line("Survival      ", "a satellite or cross link", network, inSpace));
        lines.add(line("With ground   ", "any satellite, station or link", network, failures));
        return new LossVerdict(lines, json(network, inSpace).put("any_loss", json(network, failures)));
    }

    private static double lostGbit(Ranking.Row row) {
        return row.figures().get(0);
    }

    private static String line(String label, String losses, Network network, List<Ranking.Row> failures) {
        return failures.isEmpty()
                ? label + "yes: the loss of " + losses + " costs no other satellite's data"
                : String.format(
                        Locale.ROOT,
                        "%sno: the loss of %s can cost other satellites' data; at worst %.1f Gbit, without %s",
                        label,
                        losses,
                        lostGbit(failures.get(0)),
                        SurvivalOutput.describe(network, failures.get(0).lost()));
    }

    private static Json json(Network network, List<Ranking.Row> failures) {
        return new Json()
                .put("survives", failures.isEmpty())
                .put(
                        "worst",
                        failures.stream()
                                .limit(WORST_LISTED)
                                .map(row -> SurvivalOutput.putLost(new Json(), network, row.lost())
                                        .put("lost_gbit", lostGbit(row)))
                                .toList());
    }
}
