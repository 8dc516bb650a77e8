/** The delivery objective: how much stored data reaches a station and how soon, and a bound. */
@NullMarked
package org.crosslink.internal.objective.delivery;

import org.jspecify.annotations.NullMarked;
