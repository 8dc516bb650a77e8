/** From a scenario and a method's name to a result: what the command line, studies and the library share. */
@NullMarked
package org.crosslink.internal.planning;

import org.jspecify.annotations.NullMarked;
