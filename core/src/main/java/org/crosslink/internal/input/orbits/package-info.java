/** Readers of orbit files. */
@NullMarked
package org.crosslink.internal.input.orbits;

import org.jspecify.annotations.NullMarked;
