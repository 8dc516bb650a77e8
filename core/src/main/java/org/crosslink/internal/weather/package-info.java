/** Seeded trials of a plan under the weather at its stations. */
@NullMarked
package org.crosslink.internal.weather;

import org.jspecify.annotations.NullMarked;
