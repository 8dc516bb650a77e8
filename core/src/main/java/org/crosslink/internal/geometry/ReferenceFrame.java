package org.crosslink.internal.geometry;

import org.jspecify.annotations.Nullable;

/**
 * The frame of an ephemeris.
 *
 * @param frozenAt the date at which axes that {@link Axes#followsTheEquator follow the equator} are held still, or null
 *     if they are those of each sample's own date
 */
public record ReferenceFrame(Axes axes, @Nullable Epoch frozenAt) {
    public static ReferenceFrame of(Axes axes) {
        return new ReferenceFrame(axes, null);
    }
}
