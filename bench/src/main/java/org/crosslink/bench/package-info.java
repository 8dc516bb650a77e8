/** The benchmarks behind {@code bench/run}, one class for each of its commands. */
@NullMarked
package org.crosslink.bench;

import org.jspecify.annotations.NullMarked;
