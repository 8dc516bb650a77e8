/** From orbits to positions and lines of sight. The only package that knows Orekit. */
@NullMarked
package org.crosslink.internal.geometry;

import org.jspecify.annotations.NullMarked;
