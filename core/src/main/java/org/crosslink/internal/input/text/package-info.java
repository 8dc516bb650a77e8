/** What every reader shares: decoding, durations, and errors that say where and why. */
@NullMarked
package org.crosslink.internal.input.text;

import org.jspecify.annotations.NullMarked;
