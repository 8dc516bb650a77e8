/** Whether a plan survives any single loss, at every instant, and whether any plan could. */
@NullMarked
package org.crosslink.internal.objective.survival;

import org.jspecify.annotations.NullMarked;
