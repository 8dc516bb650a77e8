package org.crosslink.internal.input.places;

import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.text.Place;

/**
 * A station or city of a list.
 *
 * @param weight the number that the reader was asked for, such as a population; NaN if the file gives none
 * @param source where the file has it
 */
public record NamedPlace(String name, Location location, double weight, Place source, ClimateCells climate) {
    public static final double MIN_ALTITUDE_M = -500;
    public static final double MAX_ALTITUDE_M = 50_000;

    private static final int MAX_NAME = 200;

    public NamedPlace(String name, Location location, double weight, Place source) {
        this(name, location, weight, source, ClimateCells.NONE);
    }

    /** Checks what any file may get wrong. */
    static NamedPlace checked(String name, Location location, double weight, Place source, ClimateCells climate) {
        String plain = name.replaceAll("[\\p{Cc}\\u00A0]+", " ").strip();
        if (plain.isEmpty() || plain.length() > MAX_NAME) {
            throw source.error(
                    plain.isEmpty() ? "this place has no name" : "the name " + Place.quote(plain) + " is too long",
                    "Give it a name of 1 to " + MAX_NAME + " characters.");
        }
        NamedPlace place = new NamedPlace(plain, location, weight, source, climate);
        place.check("latitude", location.latitudeDeg(), -90, 90, "Check that latitude and longitude are not swapped.");
        place.check("longitude", location.longitudeDeg(), -180, 360, "Give it in degrees, with east positive.");
        place.check(
                "altitude",
                location.altitudeKm() * 1000,
                MIN_ALTITUDE_M,
                MAX_ALTITUDE_M,
                "Check its unit: one without any is in metres.");
        return place;
    }

    private void check(String label, double value, double min, double max, String remedy) {
        if (!(value >= min && value <= max)) {
            throw source.error(
                    "the " + label + " of " + Place.quote(name) + " is " + value + ", not from " + (int) min + " to "
                            + (int) max,
                    remedy);
        }
    }
}
