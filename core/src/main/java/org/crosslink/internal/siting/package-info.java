/** Picks stations from candidates: it estimates many sets, and plans a few. docs/reference/stations.md describes it. */
@NullMarked
package org.crosslink.internal.siting;

import org.jspecify.annotations.NullMarked;
