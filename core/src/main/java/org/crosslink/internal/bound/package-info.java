/** The best configuration of each step by branch and bound, and lower bounds where the search is cut short. */
@NullMarked
package org.crosslink.internal.bound;

import org.jspecify.annotations.NullMarked;
