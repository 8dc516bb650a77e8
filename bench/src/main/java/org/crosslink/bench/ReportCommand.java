package org.crosslink.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosslink.internal.io.Overrides;
import org.crosslink.internal.io.csv.PlanTable;
import org.crosslink.internal.io.result.StatisticsText;
import org.crosslink.internal.io.result.StatisticsText.Column;
import org.crosslink.internal.io.scenario.ScenarioFile;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.score.Evaluation;
import org.crosslink.internal.score.StepBound;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.exact.StepOptima;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Runs the report's 48 experiments, and prints its tables 4.1 to 4.12.")
final class ReportCommand implements Callable<Integer> {
    private static final List<Integer> TRANSITION_SECONDS = List.of(0, 30, 60, 120);

    @Option(names = "--method", paramLabel = "NAME", description = "A method, or 'default'.")
    private String method = "genetic";

    @Option(names = "--time-weighted", description = "Count every instant, not just the start of each step.")
    private boolean timeWeighted;

    @Mixin
    private CaseFilter filter = new CaseFilter();

    @Mixin
    private Launcher launcher = new Launcher();

    @Override
    public Integer call() throws IOException {
        System.out.println("The orbits are stand-ins, since the report gives none; these are not its numbers.");
        for (Case each : filter.cases()) {
            List<Column> columns = new ArrayList<>();
            for (int seconds : TRANSITION_SECONDS) {
                Evaluation evaluation = evaluate(each, seconds);
                columns.add(new Column(
                        seconds + " s",
                        timeWeighted ? evaluation.timeWeighted() : evaluation.atStepStarts(),
                        !timeWeighted));
            }
            Markdown.paragraph("Table 4." + (Case.ALL.indexOf(each) + 1) + ": " + each.name() + ", " + method);
            System.out.print(StatisticsText.of(columns));
        }
        return 0;
    }

    private Evaluation evaluate(Case each, int transitionSeconds) throws IOException {
        Launcher.Result result = launcher.plan(
                "report-" + each.name() + "-" + transitionSeconds,
                method,
                List.of(each.example().toString(), "--transition", transitionSeconds + "s"));
        // The options passed on to plan may have changed the horizon or the main station.
        int stepSeconds = result.summary().at("/problem/step_s").asInt();
        Overrides overrides = new Overrides(
                result.summary().at("/problem/main_station").asText(),
                Duration.ofSeconds(stepSeconds * result.summary().get("steps").asLong()),
                stepSeconds);
        try (Team team = new Team(1)) {
            Run run = new Run(0, team, Stop.never(), Progress.SILENT);
            Scenario scenario = Planner.withVisibilityInMemory(
                    ScenarioFile.read(each.example(), overrides, System.err::println), run);
            Plan plan = PlanTable.read(result.plan(), scenario.network(), scenario.timeline())
                    .plan();
            List<StepBound> bounds = StepOptima.idealBounds(scenario, run);
            return new Evaluation(scenario, plan, bounds);
        }
    }
}
