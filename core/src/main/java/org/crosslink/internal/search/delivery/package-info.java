/** The search for the delivery objective: annealing of each terminal's timeline, in exact time. */
@NullMarked
package org.crosslink.internal.search.delivery;

import org.jspecify.annotations.NullMarked;
