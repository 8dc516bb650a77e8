package org.crosslink.example;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.crosslink.Cancellation;
import org.crosslink.Contact;
import org.crosslink.Evaluation;
import org.crosslink.ExistingPlan;
import org.crosslink.Export;
import org.crosslink.Outage;
import org.crosslink.Plan;
import org.crosslink.Planner;
import org.crosslink.Scenario;
import org.crosslink.Terminal;
import org.crosslink.Violation;

/** The code of docs/reference/library.md. It stands outside the API's package, so it can use only what is public. */
public final class Example {
    private Example() {}

    public static void main(String[] args) {
        Scenario scenario = Scenario.load(Path.of(args[0])).withDuration(Duration.ofMinutes(10));
        Cancellation cancellation = new Cancellation(); // Any thread may call cancellation.cancel().
        Plan plan = new Planner()
                .timeLimit(Duration.ofSeconds(30))
                .onProgress(progress -> System.err.println(progress))
                .plan(scenario, cancellation);
        System.out.println("score " + plan.score() + ", at best " + plan.boundWithTransitions());
        for (Contact contact : plan.contacts()) {
            System.out.println(contact.from() + " to " + contact.to() + " from " + contact.start());
        }
    }

    public static Scenario built() {
        return Scenario.builder(Instant.parse("2026-01-01T00:00:00Z"), Duration.ofHours(6))
                .transition(Duration.ofSeconds(30))
                .walker("S", 6, 8, 1, 1200, 55, Map.of("cross", 4, "down", 1))
                .station("Denver", 39.74, -104.99, Map.of("down", 2))
                .maxRangeKm("cross", 6000)
                .grazingAltitudeKm(80)
                .minElevationDeg(10)
                .build();
    }

    public static Plan imaging(Path folder) {
        Scenario scenario = Scenario.builder(Instant.parse("2026-01-01T00:00:00Z"), Duration.ofHours(2))
                .objective("delivery")
                .walker("Eye", 2, 2, 1, 550, 97.6, Map.of("down", 1))
                .data(50, 0, 400) // Makes 50 Mbit/s, starts empty, and keeps up to 400 Gbit.
                .station("Tromso", 69.66, 18.94, Map.of("down", 1))
                .rateMbps("down", 500)
                .build();
        Plan plan = new Planner().effort(0.1).plan(scenario);
        plan.writeWithRoutes(folder);
        return plan;
    }

    public static Scenario lasers() {
        Scenario scenario = Scenario.builder(Instant.parse("2026-06-21T00:00:00Z"), Duration.ofMinutes(20))
                .walker("S", 2, 6, 1, 2000, 55, Map.of("down", 1))
                .terminals(
                        Terminal.of("cross", "fore").withAzimuthDeg(-80, 80),
                        Terminal.of("cross", "aft").withAzimuthDeg(100, 260))
                .station("Denver", 39.74, -104.99, Map.of("down", 2))
                .sunExclusionDeg("cross", 10)
                .slewDegPerSecond("cross", 3)
                .acquisition("cross", Duration.ofSeconds(20))
                .build();
        return scenario;
    }

    public static void figures(Plan plan) {
        double availability = plan.figure("availability").orElseThrow();
        boolean fastEnough = plan.figure("groups.S.latency_p95_ms").orElse(Double.POSITIVE_INFINITY) <= 60;
        boolean survives = plan.holds("survival.survives");
        System.out.println("available " + availability + ", fast " + fastEnough + ", survives " + survives);
    }

    public static void evaluate(Scenario scenario) {
        Contact link = Contact.of("S-1-1", "S-1-2", "cross", Duration.ZERO, Duration.ofMinutes(5));
        Evaluation evaluation = new Planner().evaluate(scenario, ExistingPlan.of(List.of(link, link)));
        for (Violation violation : evaluation.violations()) {
            System.out.println(violation.rule() + " at " + violation.node() + ": " + violation.message());
        }
    }

    public static void fail(Scenario scenario, Path folder) {
        Planner planner = new Planner().effort(0.1);
        ExistingPlan existing = ExistingPlan.of(planner.plan(scenario));
        Scenario broken = scenario.withOutages(List.of(Outage.ofNode("S-1-1").withStart(Duration.ofMinutes(5))));
        Plan carriedOn = planner.replay(broken, existing);
        Plan mended = planner.replan(broken, existing, Duration.ofMinutes(6));
        System.out.println("replanning gains " + (carriedOn.score() - mended.score()));
        Export.of("ion").withRateMbps("cross", 1000).write(mended, folder.resolve("plan.ionrc"));
    }
}
