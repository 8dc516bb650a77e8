/** Trade studies: every combination of a study file's values, planned, kept and compared. */
@NullMarked
package org.crosslink.internal.study;

import org.jspecify.annotations.NullMarked;
