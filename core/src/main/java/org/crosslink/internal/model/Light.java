package org.crosslink.internal.model;

/** The speed of light, which alone makes a link's latency. */
public final class Light {
    public static final double KM_PER_SECOND = 299_792.458;
    public static final double KM_PER_MS = 299.792458;
    public static final double MS_PER_MM = 1 / 299_792_458.0;

    private Light() {}
}
