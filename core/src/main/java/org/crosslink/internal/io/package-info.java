/** Readers and writers, one for each format. */
@NullMarked
package org.crosslink.internal.io;

import org.jspecify.annotations.NullMarked;
