/** The six criteria of routes to the main station: a plan's score, its ideal and its statistics. */
@NullMarked
package org.crosslink.internal.objective.latency;

import org.jspecify.annotations.NullMarked;
