/** Tables as people save them, whatever they hold: headers, separators, numbers, units and dates. */
@NullMarked
package org.crosslink.internal.input.table;

import org.jspecify.annotations.NullMarked;
