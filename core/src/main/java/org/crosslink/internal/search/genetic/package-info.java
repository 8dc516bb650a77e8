/** The method of the 2008 report: a genetic search of each step, then a shortest path over time. */
@NullMarked
package org.crosslink.internal.search.genetic;

import org.jspecify.annotations.NullMarked;
