/** Immutable values: nodes, terminals, lines of sight, contacts, plans and weights. */
@NullMarked
package org.crosslink.internal.model;

import org.jspecify.annotations.NullMarked;
