package org.crosslink.internal.geometry;

/** The units in which ephemerides are written, rightly or by mistake. */
public enum LengthUnit {
    KILOMETRES(1, "kilometres", "km/s"),
    METRES(1e-3, "metres", "m/s"),
    DECIMETRES(1e-4, "decimetres", "dm/s"),
    CENTIMETRES(1e-5, "centimetres", "cm/s"),
    MILLIMETRES(1e-6, "millimetres", "mm/s"),
    FEET(0.3048e-3, "feet", "ft/s"),
    MILES(1.609344, "miles", "miles/s"),
    NAUTICAL_MILES(1.852, "nautical miles", "nautical miles/s"),
    EARTH_RADII(Earth.RADIUS_KM, "Earth radii", "Earth radii/s"),
    ASTRONOMICAL_UNITS(149_597_870.7, "astronomical units", "astronomical units/s");

    private final double km;
    private final String label;
    private final String speedLabel;

    LengthUnit(double km, String label, String speedLabel) {
        this.km = km;
        this.label = label;
        this.speedLabel = speedLabel;
    }

    public double km() {
        return km;
    }

    public String label() {
        return label;
    }

    String speedLabel() {
        return speedLabel;
    }
}
