/** Writes results, exports and pages, each whole or not at all. */
@NullMarked
package org.crosslink.internal.output;

import org.jspecify.annotations.NullMarked;
