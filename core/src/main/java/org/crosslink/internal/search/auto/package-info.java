/** Chooses the search and the bounds that suit a problem's size. */
@NullMarked
package org.crosslink.internal.search.auto;

import org.jspecify.annotations.NullMarked;
