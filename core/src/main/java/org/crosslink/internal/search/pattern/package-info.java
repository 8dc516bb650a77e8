/** Cross links that need no re-pointing. */
@NullMarked
package org.crosslink.internal.search.pattern;

import org.jspecify.annotations.NullMarked;
