package org.crosslink.internal.input.orbits;

import java.time.Instant;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An element set that cannot be used, with as much of it as can still be read. Its error is raised only when a plan
 * needs it, so that one bad object does not stop a catalogue.
 *
 * @param date null if it cannot be read
 * @param altitudeKm NaN if it cannot be read; likewise the inclination
 * @param fault the error's message; the exception itself, with its trace, would be many times as large
 */
public record FaultySet(
        String name,
        int catalogueNumber,
        @Nullable Instant date,
        double altitudeKm,
        double inclinationDeg,
        String fault)
        implements NamedOrbit {

    static FaultySet of(
            String name,
            int catalogueNumber,
            Supplier<Instant> epoch,
            DoubleSupplier revolutionsPerDay,
            DoubleSupplier inclinationDeg,
            InputException fault) {
        Instant date;
        try {
            date = epoch.get();
        } catch (InputException unreadable) {
            date = null;
        }
        return new FaultySet(
                name,
                catalogueNumber,
                date,
                ElementSet.altitudeKm(orNaN(revolutionsPerDay)),
                orNaN(inclinationDeg),
                String.valueOf(fault.getMessage()));
    }

    private static double orNaN(DoubleSupplier field) {
        try {
            return field.getAsDouble();
        } catch (InputException unreadable) {
            return Double.NaN;
        }
    }

    public InputException error() {
        return InputException.again(fault);
    }

    /** A set without a date counts as the oldest. */
    @Override
    public Instant epoch() {
        return date == null ? Instant.MIN : date;
    }

    @Override
    public Track from(Instant start) {
        throw error();
    }
}
