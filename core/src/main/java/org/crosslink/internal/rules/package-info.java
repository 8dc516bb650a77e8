/** What is legal, checked apart from any search, and which terminal serves which contact. */
@NullMarked
package org.crosslink.internal.rules;

import org.jspecify.annotations.NullMarked;
