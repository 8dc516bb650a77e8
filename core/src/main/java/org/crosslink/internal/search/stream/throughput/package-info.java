/** The streaming search's moves for throughput, which follow the prices of congested links. */
@NullMarked
package org.crosslink.internal.search.stream.throughput;

import org.jspecify.annotations.NullMarked;
