/** How long work is run: its threads, its progress, its randomness and its early end. */
@NullMarked
package org.crosslink.internal.run;

import org.jspecify.annotations.NullMarked;
