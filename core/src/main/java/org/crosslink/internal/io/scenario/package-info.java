/** Scenario files, and the settings that they share with the command line. */
@NullMarked
package org.crosslink.internal.io.scenario;

import org.jspecify.annotations.NullMarked;
