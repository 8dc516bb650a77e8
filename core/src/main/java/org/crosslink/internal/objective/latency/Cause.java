package org.crosslink.internal.objective.latency;

/** Why a satellite has no route to the main station. The names, in lower case, are in the summary. */
public enum Cause {
    /** No chain of lines of sight reaches it. */
    NO_LINE_OF_SIGHT,
    /** Lines of sight reach it, but only through pairs that cannot use any terminal type. */
    NO_SHARED_TYPE,
    /** The ideal reaches it, but no configuration was found that reaches all such satellites at once. */
    TOO_FEW_TERMINALS,
    /** The rest, which this step taken alone could avoid: terminals that turn, or a plan that is not the best. */
    TRANSITIONS
}
