/** Writers of the files that other tools take, from a stored result. */
@NullMarked
package org.crosslink.internal.output.export;

import org.jspecify.annotations.NullMarked;
