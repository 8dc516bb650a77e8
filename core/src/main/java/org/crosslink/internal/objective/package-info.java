/** How a plan is measured: what all objectives share, and below it a package for each. */
@NullMarked
package org.crosslink.internal.objective;

import org.jspecify.annotations.NullMarked;
