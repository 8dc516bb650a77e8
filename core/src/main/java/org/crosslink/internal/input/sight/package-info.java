/** Lines of sight that other tools worked out: STK and GMAT reports, and distance matrices. */
@NullMarked
package org.crosslink.internal.input.sight;

import org.jspecify.annotations.NullMarked;
