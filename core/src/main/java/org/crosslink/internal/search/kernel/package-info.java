/** What every streaming search is built from: ticks, the look-ahead, the mesh of live links and the cost of a re-pointing. */
@NullMarked
package org.crosslink.internal.search.kernel;

import org.jspecify.annotations.NullMarked;
