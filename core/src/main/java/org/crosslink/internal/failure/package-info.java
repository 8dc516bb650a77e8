/** What becomes of an existing plan: replayed under outages, ranked by its weak nodes, or replanned. */
@NullMarked
package org.crosslink.internal.failure;

import org.jspecify.annotations.NullMarked;
