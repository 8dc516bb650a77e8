/** Why a link between two nodes is possible at a time, or is not. */
@NullMarked
package org.crosslink.internal.explain;

import org.jspecify.annotations.NullMarked;
