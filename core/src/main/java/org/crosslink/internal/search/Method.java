package org.crosslink.internal.search;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.score.StepBound;

/** A way to plan. It gives a legal plan even if it is stopped at once, and the same plan on any number of threads. */
public interface Method {
    /** A plan, and what the search proved of each step. */
    record Outcome(Plan plan, List<StepBound> bounds) {}

    /** Its name for {@code --method}. */
    String name();

    /** The options that repeat it, in a fixed order. */
    Map<String, Object> options();

    Outcome search(Scenario scenario, Run run);
}
