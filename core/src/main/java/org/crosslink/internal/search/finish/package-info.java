/** The last touches to any search's plan, in exact time: what its grid of ticks or its short view left undone. */
@NullMarked
package org.crosslink.internal.search.finish;

import org.jspecify.annotations.NullMarked;
