/** The default search for large networks: it rewires one moment after another, a transition ahead of the present. */
@NullMarked
package org.crosslink.internal.search.rolling;

import org.jspecify.annotations.NullMarked;
