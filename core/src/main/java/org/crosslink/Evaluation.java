package org.crosslink;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.planning.Judgement;
import org.crosslink.internal.planning.Provenance;
import org.jspecify.annotations.Nullable;

/** What {@link Planner#evaluate} finds of a plan: its figures if it is legal, and otherwise its violations. Immutable. */
public final class Evaluation {
    private final Judgement judgement;
    private final List<Violation> violations;
    private final @Nullable Plan plan;
    private final List<String> warnings;

    Evaluation(Judgement judgement, ExistingPlan given, FilesRead inputs, List<String> warnings) {
        this.judgement = judgement;
        this.warnings = List.copyOf(warnings);
        var figures = judgement.evaluation();
        plan = figures == null ? null : new Plan(figures, inputs, Provenance.ofVersion(), false, warnings);
        Network network = judgement.network();
        violations = judgement.violations().stream()
                .map(found -> {
                    long line = judgement.table().lineOf(found.contact());
                    return new Violation(
                            Summary.label(found.rule()),
                            given.contactAt(line).orElseGet(() -> Contact.of(found.contact(), network)),
                            network.name(found.node()),
                            Contact.time(found.timeSeconds()),
                            given.source().placeOf(line) + ": " + found.message());
                })
                .toList();
    }

    /** Whether the plan keeps every rule. */
    public boolean isLegal() {
        return plan != null;
    }

    /** In the order of their times; none if it is legal. The list cannot be changed. */
    public List<Violation> violations() {
        return violations;
    }

    /** The plan with its figures, and with any real terminals named. It is empty unless the plan is legal. */
    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** What the command would warn of in this plan, legal or not. The list cannot be changed. */
    public List<String> warnings() {
        return warnings;
    }

    /** The figures or the violations, as the text that {@code crosslink evaluate} prints. */
    public String summaryJson() {
        return judgement.summary().text();
    }

    /** For people: the plan's few lines, or a line for each violation. */
    @Override
    public String toString() {
        return plan != null
                ? plan.toString()
                : violations.stream().map(Violation::message).collect(Collectors.joining("\n"));
    }
}
