/** Readers, one for each format, on one text and table layer. */
@NullMarked
package org.crosslink.internal.input;

import org.jspecify.annotations.NullMarked;
