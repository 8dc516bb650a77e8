package org.crosslink.internal.geometry;

import org.jspecify.annotations.Nullable;

/** The units in which files give lengths, rightly or by mistake. */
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

    /** By its symbol or name in lower case; null if it is none that a file may state. */
    public static @Nullable LengthUnit named(String name) {
        return switch (name) {
            case "km", "kms", "kilometre", "kilometer", "kilometres", "kilometers" -> KILOMETRES;
            case "m", "metre", "meter", "metres", "meters" -> METRES;
            case "dm" -> DECIMETRES;
            case "cm", "centimeters" -> CENTIMETRES;
            case "mm", "millimeters" -> MILLIMETRES;
            case "ft", "foot", "feet" -> FEET;
            case "mi", "mile", "miles", "statutemiles" -> MILES;
            case "nmi", "nauticalmiles" -> NAUTICAL_MILES;
            default -> null;
        };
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
