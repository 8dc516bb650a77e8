package org.crosslink.internal.input.orbits;

import java.util.Locale;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.Axes;
import org.jspecify.annotations.Nullable;

/** The names of frames in CCSDS's registry, in STK and in SP3 headers. None has two meanings. */
final class FrameNames {
    /** The realisations of the terrestrial frame, which are within metres of each other. */
    private static final Pattern TERRESTRIAL =
            Pattern.compile("ITR.*|(IT|IG[SBCRD]?|IERS?|WGS|SLRF?|DPOD?|[DEGJ]TRF?|PZ|CGC?S|BDCS?|JGS|NAD|GDA)\\d*+");

    private FrameNames() {}

    /** Null if the name is of no frame that is read. Letter case, spaces, hyphens and underscores play no part. */
    static @Nullable Axes axes(String name) {
        String plain = plain(name);
        return switch (plain) {
            case "ICRF", "ICRF1", "ICRF2", "ICRF3", "ICRS", "GCRF", "GCRF1", "GCRF2", "GCRF3", "GCRS" -> Axes.ICRF;
            case "EME2000", "J2000", "J2K", "EME00", "EME2K", "MJ2000EQ" -> Axes.J2000;
            case "TEME", "TEMEOFDATE", "TEMEOFEPOCH" -> Axes.TEME;
            case "TOD", "TODEARTH", "TRUEOFDATE", "TOE", "TOEEARTH", "TRUEOFEPOCH" -> Axes.TRUE_OF_DATE;
            case "MOD", "MODEARTH", "MEANOFDATE", "MOE", "MOEEARTH", "MEANOFEPOCH" -> Axes.MEAN_OF_DATE;
            case "FIXED", "FIXEDEARTH", "EARTHFIXED", "ECEF", "ECF", "ECR", "TDR", "GRC", "GTOD", "EFG", "PEF" ->
                Axes.EARTH_FIXED;
            default -> TERRESTRIAL.matcher(plain).matches() ? Axes.EARTH_FIXED : null;
        };
    }

    /** Whether the frame is not known until an epoch is given for it. */
    static boolean isOfEpoch(String name) {
        return plain(name).matches(".*OFEPOCH|[MT]OE(EARTH)?");
    }

    private static String plain(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[-_.\\s]", "");
    }
}
