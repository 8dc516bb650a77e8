/** Everything in and below this package is internal: it may change in any release. */
@NullMarked
package org.crosslink.internal;

import org.jspecify.annotations.NullMarked;
