/** The streaming search: one driver with checkpoints, for every objective and size. */
@NullMarked
package org.crosslink.internal.search.stream;

import org.jspecify.annotations.NullMarked;
