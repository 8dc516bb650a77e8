/** Runs a study on Apache Spark. Executors share no disk with the driver. */
@NullMarked
package org.crosslink.internal.spark;

import org.jspecify.annotations.NullMarked;
