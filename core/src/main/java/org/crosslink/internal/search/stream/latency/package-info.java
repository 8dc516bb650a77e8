/** The streaming search's moves for routes to the main station. */
@NullMarked
package org.crosslink.internal.search.stream.latency;

import org.jspecify.annotations.NullMarked;
