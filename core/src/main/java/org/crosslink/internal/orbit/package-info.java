/** From orbits to positions and lines of sight. The only package that knows Orekit. */
@NullMarked
package org.crosslink.internal.orbit;

import org.jspecify.annotations.NullMarked;
