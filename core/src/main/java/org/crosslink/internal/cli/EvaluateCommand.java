package org.crosslink.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosslink.internal.io.csv.PlanTable;
import org.crosslink.internal.io.result.Summary;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.score.Evaluation;
import org.crosslink.internal.score.Rules;
import org.crosslink.internal.score.Violation;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.exact.StepOptima;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = "Checks and scores a plan, and prints its summary as JSON. Exits with 1 if it is not legal.",
        footer = "%nExample:%n  crosslink evaluate examples/iridium-like.yaml --plan out/plan.csv")
final class EvaluateCommand implements Callable<Integer> {
    private static final int VIOLATIONS_PRINTED = 20;

    private final Console console;

    @Option(names = "--plan", required = true, paramLabel = "FILE", description = "The plan, as in plan.csv.")
    private Path planFile = Path.of("");

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private Threads threads = new Threads();

    EvaluateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Scenario read = input.read(console::warn);
        PlanTable table = PlanTable.read(planFile, read.network(), read.timeline());
        try (Team team = threads.start()) {
            Run run = new Run(0, team, Stop.never(), console.progress());
            Scenario scenario = Planner.withVisibilityInMemory(read, run);
            List<Violation> violations = Rules.check(scenario, table.plan());
            if (violations.isEmpty()) {
                Evaluation evaluation = new Evaluation(scenario, table.plan(), StepOptima.idealBounds(scenario, run));
                Summary.of(evaluation).writeTo(console.out());
                return Main.DONE;
            }
            Summary.ofViolations(violations, scenario.network(), table::lineOf).writeTo(console.out());
            explain(violations, table);
            return Main.PLAN_NOT_LEGAL;
        }
    }

    private void explain(List<Violation> violations, PlanTable table) {
        for (Violation violation : violations.subList(0, Math.min(VIOLATIONS_PRINTED, violations.size()))) {
            console.err().println(Place.of(planFile, table.lineOf(violation.contact())) + ": " + violation.message());
        }
        if (violations.size() > VIOLATIONS_PRINTED) {
            console.err().println("and " + (violations.size() - VIOLATIONS_PRINTED) + " more on standard output");
        }
    }
}
