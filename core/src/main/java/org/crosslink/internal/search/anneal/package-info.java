/** The default search for networks of up to a few hundred nodes: simulated annealing of the contacts themselves. */
@NullMarked
package org.crosslink.internal.search.anneal;

import org.jspecify.annotations.NullMarked;
