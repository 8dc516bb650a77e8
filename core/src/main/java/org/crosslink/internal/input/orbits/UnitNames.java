package org.crosslink.internal.input.orbits;

import java.util.Locale;
import org.crosslink.internal.geometry.LengthUnit;
import org.crosslink.internal.input.text.Place;

/** The names that ephemeris files give to units of length. */
final class UnitNames {
    private UnitNames() {}

    /** The unit of length in a length or, with {@code perSecond}, in a speed. */
    static LengthUnit of(String label, String text, boolean perSecond, Place place) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        String length = name.replaceFirst("(/s(ec)?|[*. ]s(\\*\\*|\\^)-1)$", "");
        return switch (perSecond == length.equals(name) ? "" : length) {
            case "km", "kilometers", "kilometres", "kilometer", "kilometre" -> LengthUnit.KILOMETRES;
            case "m", "meters", "metres", "meter", "metre" -> LengthUnit.METRES;
            case "dm" -> LengthUnit.DECIMETRES;
            case "cm", "centimeters" -> LengthUnit.CENTIMETRES;
            case "mm", "millimeters" -> LengthUnit.MILLIMETRES;
            case "ft", "feet" -> LengthUnit.FEET;
            case "mi", "miles", "statutemiles" -> LengthUnit.MILES;
            case "nmi", "nauticalmiles" -> LengthUnit.NAUTICAL_MILES;
            default ->
                throw EphemerisFile.unsupported(label, text, perSecond ? "km/s or m/s" : "kilometres or metres", place);
        };
    }
}
