/** From a proof that satellites must be lost to the change of design that would keep them, checked by planning again. */
@NullMarked
package org.crosslink.internal.advice;

import org.jspecify.annotations.NullMarked;
