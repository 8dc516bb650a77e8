/** Scenario files, and the settings that they share with the command line. */
@NullMarked
package org.crosslink.internal.input.scenario;

import org.jspecify.annotations.NullMarked;
