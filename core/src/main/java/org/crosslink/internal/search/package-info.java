/** The methods that make plans, one package each, behind {@link org.crosslink.internal.search.Method}. */
@NullMarked
package org.crosslink.internal.search;

import org.jspecify.annotations.NullMarked;
