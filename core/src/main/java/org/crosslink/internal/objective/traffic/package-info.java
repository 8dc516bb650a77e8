/** The traffic objective: routes between sites, their stretch and hops, and a bound. */
@NullMarked
package org.crosslink.internal.objective.traffic;

import org.jspecify.annotations.NullMarked;
