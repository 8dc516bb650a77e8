/** The streaming search's moves for traffic between sites. */
@NullMarked
package org.crosslink.internal.search.stream.traffic;

import org.jspecify.annotations.NullMarked;
