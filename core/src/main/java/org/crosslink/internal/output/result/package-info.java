/** The files of a result folder, and their text for people. */
@NullMarked
package org.crosslink.internal.output.result;

import org.jspecify.annotations.NullMarked;
