package org.crosslink.internal.search.kernel;

import java.util.Map;
import org.crosslink.internal.model.Plan;

/**
 * A test's view into a search. After every move and every undo, the search says what it believes of an instant, and
 * the test has the evaluator work that out from the contacts alone.
 */
@FunctionalInterface
public interface Audit {
    /** A search that is given this one prepares no claims. */
    Audit NONE = (move, plan, millis, figures) -> {};

    /**
     * Hears a claim.
     *
     * @param plan a legal plan that has every link that is up at the instant
     * @param figures by their keys in summary.json
     */
    void claim(String move, Plan plan, long millis, Map<String, Double> figures);
}
