/**
 * Crosslink as a library: get a {@link org.crosslink.Scenario}, give it to a {@link org.crosslink.Planner}, and read
 * the {@link org.crosslink.Plan}, or {@link org.crosslink.Export} it. The planner also evaluates, replays and replans an
 * {@link org.crosslink.ExistingPlan}.
 *
 * <p>Nothing here prints or exits. Later versions only add to this package; all below it is internal, and may change.
 */
@NullMarked
package org.crosslink;

import org.jspecify.annotations.NullMarked;
