package org.crosslink.internal.search.finish;

import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.search.kernel.Repointing;

/** Holds a legal plan to its scenario's pins and caps. */
public final class Finish {
    private Finish() {}

    public static Plan of(Scenario scenario, Repointing repointing, Plan plan) {
        return NeedlessContacts.drop(scenario, repointing, WholePins.raise(scenario, repointing, plan));
    }
}
