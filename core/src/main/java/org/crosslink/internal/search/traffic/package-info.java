/** The method that plans for a demand between sites. */
@NullMarked
package org.crosslink.internal.search.traffic;

import org.jspecify.annotations.NullMarked;
