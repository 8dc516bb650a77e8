package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reference",
        description = "Plans the shared cases, and sets the referee's scores beside reference.csv.")
final class ReferenceCommand implements Callable<Integer> {
    /** Of the scores in reference.csv and from the referee. */
    private static final double ROUNDING = 1e-2;

    private record Timed(String method, Reference reference, Launcher.Result result) {}

    private record Judged(String method, Reference reference, double score, double bound, int proved, double seconds) {
        /** As a share of the score, as the page gives it. */
        double fromBound() {
            return score == bound ? 0 : (score - bound) / score;
        }

        double toGenetic() {
            return reference.ratioToGenetic(score);
        }

        double toBestKnown() {
            return reference.ratioToBestKnown(score);
        }
    }

    @Option(
            names = "--method",
            split = ",",
            paramLabel = "NAME",
            description = "Methods, or 'default'. Several take turns, and their times are set side by side.")
    private List<String> methods = List.of(Launcher.DEFAULT_METHOD);

    @Option(names = "--transition", split = ",", paramLabel = "SECONDS", description = "Transition times.")
    private List<Integer> transitions = List.of(0, 30, 60, 120);

    @Mixin
    private CaseFilter filter = new CaseFilter();

    @Mixin
    private Launcher launcher = new Launcher();

    @Override
    public Integer call() throws IOException {
        List<Reference> references = new ArrayList<>();
        for (Case each : filter.cases()) {
            for (int seconds : transitions) {
                references.add(Reference.read(each, seconds));
            }
        }
        List<Timed> timed = new ArrayList<>();
        for (Reference reference : references) {
            for (String method : methods) {
                timed.add(plan(reference, method));
            }
        }
        System.err.println("All runs are timed; now the referee scores them.");
        List<Judged> judged =
                timed.parallelStream().map(ReferenceCommand::judge).toList();
        for (String method : methods) {
            print(
                    method,
                    judged.stream().filter(run -> run.method().equals(method)).toList());
        }
        if (methods.size() > 1) {
            printTimes(judged);
        }
        Markdown.paragraph("A gap is a score less the optimum at 0 s. In a ratio, a gap below "
                + number(Reference.LEAST_GAP, 0)
                + " counts as that. Means are geometric. The bound is bound_with_transitions,"
                + " and the distance from it is a share of the score.");
        return 0;
    }

    private Timed plan(Reference reference, String method) throws IOException {
        Case of = reference.of();
        List<String> arguments = List.of(
                "--nodes=" + of.sharedNodes(),
                "--visibility=" + of.sharedVisibility(),
                "--transition=" + reference.transitionSeconds());
        String name = "reference-" + of.name() + "-" + reference.transitionSeconds();
        return new Timed(method, reference, launcher.plan(name, method, arguments));
    }

    private static Judged judge(Timed run) {
        Case of = run.reference().of();
        Launcher.Result result = run.result();
        String transition = "--transition=" + run.reference().transitionSeconds();
        double score = Referee.confirm(
                        result.summary(), of.sharedNodes(), of.sharedVisibility(), result.plan(), transition)
                .required("score")
                .asDouble();
        int proved = result.summary().required("steps_proved_optimal").asInt();
        double bound = result.summary().required("bound_with_transitions").asDouble();
        if (bound > Math.min(score, run.reference().bestKnownScore()) + ROUNDING) {
            throw new BenchException(of.name() + " at " + run.reference().transitionSeconds() + " s has a bound of "
                    + bound + ", which a known plan beats.");
        }
        return new Judged(run.method(), run.reference(), score, bound, proved, result.seconds());
    }

    private static void print(String method, List<Judged> runs) {
        Markdown.paragraph("Method: " + method);
        Markdown.header(
                "Case",
                "Transition (s)",
                "Score",
                "Bound",
                "From the bound",
                "Gap",
                "÷ genetic gap",
                "÷ best-known gap",
                "Proved",
                "Time (s)");
        for (Judged run : runs) {
            Markdown.row(
                    run.reference().of().name(),
                    number(run.reference().transitionSeconds(), 0),
                    number(run.score(), 3),
                    number(run.bound(), 3),
                    Markdown.percent(run.fromBound(), 2),
                    number(run.reference().gap(run.score()), 3),
                    number(run.toGenetic(), 3),
                    number(run.toBestKnown(), 3),
                    number(run.proved(), 0),
                    number(run.seconds(), 2));
        }
        Markdown.header(
                "Runs", "Count", "÷ genetic, mean", "Most", "÷ best-known, mean", "Most", "Time (s), total", "Most");
        summarise("At 0 s", runs, seconds -> seconds == 0);
        summarise("With transitions", runs, seconds -> seconds > 0);
        summarise("All", runs, seconds -> true);
        printDistances(runs.stream()
                .filter(run -> run.reference().transitionSeconds() > 0)
                .toList());
    }

    private static void printDistances(List<Judged> runs) {
        if (!runs.isEmpty()) {
            Markdown.header("Runs", "Count", "Within 1% of the bound", "Within 3%", "Farthest");
            Markdown.row(
                    "With transitions",
                    number(runs.size(), 0),
                    number(within(runs, 0.01), 0),
                    number(within(runs, 0.03), 0),
                    Markdown.percent(most(runs, Judged::fromBound), 2));
        }
    }

    private static double within(List<Judged> runs, double share) {
        return (double) runs.stream().filter(run -> run.fromBound() <= share).count();
    }

    private static void summarise(String label, List<Judged> all, IntPredicate transition) {
        List<Judged> runs = all.stream()
                .filter(run -> transition.test(run.reference().transitionSeconds()))
                .toList();
        if (!runs.isEmpty()) {
            Markdown.row(
                    label,
                    number(runs.size(), 0),
                    number(geometricMean(runs, Judged::toGenetic), 3),
                    number(most(runs, Judged::toGenetic), 3),
                    number(geometricMean(runs, Judged::toBestKnown), 3),
                    number(most(runs, Judged::toBestKnown), 3),
                    number(runs.stream().mapToDouble(Judged::seconds).sum(), 1),
                    number(most(runs, Judged::seconds), 2));
        }
    }

    private void printTimes(List<Judged> runs) {
        Markdown.header("Method", "Transition (s)", "Time (s), total", "÷ " + methods.get(0));
        for (int transition : transitions) {
            for (String method : methods) {
                double seconds = totalSeconds(runs, method, transition);
                double first = totalSeconds(runs, methods.get(0), transition);
                Markdown.row(method, number(transition, 0), number(seconds, 1), number(seconds / first, 2));
            }
        }
    }

    private static double totalSeconds(List<Judged> runs, String method, int transition) {
        return runs.stream()
                .filter(run -> run.method().equals(method) && run.reference().transitionSeconds() == transition)
                .mapToDouble(Judged::seconds)
                .sum();
    }

    private static double geometricMean(List<Judged> runs, ToDoubleFunction<Judged> figure) {
        return Math.exp(
                runs.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
    }

    private static double most(List<Judged> runs, ToDoubleFunction<Judged> figure) {
        return runs.stream().mapToDouble(figure).max().orElseThrow();
    }
}
