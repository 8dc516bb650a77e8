package org.crosslink.internal.objective.latency;

import java.util.List;
import org.crosslink.internal.model.Scenario;

/** Why a satellite has no route to the main station. The names, in lower case, are in the summary. */
public enum Cause {
    /** No chain of lines of sight reaches it. */
    NO_LINE_OF_SIGHT,
    /** Lines of sight reach it, but only through pairs that cannot use any terminal type. */
    NO_SHARED_TYPE,
    /** The ideal reaches it, but no configuration was found that reaches all such satellites at once. */
    TOO_FEW_TERMINALS,
    /**
     * The rest, which this step taken alone could avoid: a plan that is not the best or, without real terminals, terminals
     * that turn.
     */
    TRANSITIONS,

    // The ideal leaves it out, and would reach it without such limits of real terminals: see Hindrances.
    FIELD_OF_REGARD,
    SUN,
    TRACKING,
    /** A station's horizon, or its own least and greatest elevation. */
    HORIZON,
    MIN_RANGE,

    /** It would have a route if the links for which terminals are turning, and those that acquire, were up. */
    SLEW,
    /** It would have a route if the links that acquire were up. */
    ACQUISITION;

    /** Those that a scenario can have. */
    public static List<Cause> of(Scenario scenario) {
        return scenario.hasRealTerminals()
                ? List.of(values())
                : List.of(NO_LINE_OF_SIGHT, NO_SHARED_TYPE, TOO_FEW_TERMINALS, TRANSITIONS);
    }
}
