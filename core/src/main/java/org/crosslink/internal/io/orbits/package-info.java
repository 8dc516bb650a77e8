/** Readers of orbit files. */
@NullMarked
package org.crosslink.internal.io.orbits;

import org.jspecify.annotations.NullMarked;
