/** What a plan is worth: the six criteria, the rules of a legal plan, the ideal and the statistics. */
@NullMarked
package org.crosslink.internal.score;

import org.jspecify.annotations.NullMarked;
