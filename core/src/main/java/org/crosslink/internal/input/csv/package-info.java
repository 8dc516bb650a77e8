/** Crosslink's own tables: nodes, visibility and plans. */
@NullMarked
package org.crosslink.internal.input.csv;

import org.jspecify.annotations.NullMarked;
