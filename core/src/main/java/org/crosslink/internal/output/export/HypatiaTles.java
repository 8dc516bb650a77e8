package org.crosslink.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.geometry.ElementFit;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.geometry.Orbit;
import org.crosslink.internal.geometry.Vector;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.output.result.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * Hypatia's {@code tles.txt}. Hypatia wants one epoch for all satellites and starts its clock there, which no catalogue
 * gives and no Walker shell or ephemeris has. So each satellite gets new elements, fitted to the positions that the plan
 * was made for, with the chosen step as their epoch.
 */
final class HypatiaTles {
    /** Hypatia puts "20" before an epoch's two digits, while SGP4's readers take 57 and up for the 1900s. */
    private static final int FIRST_YEAR = 2000;

    private static final int LAST_YEAR = 2056;
    /** About one low orbit. */
    private static final int ARC_SECONDS = 5400;

    private static final int FIXES = 9;
    /** Beyond this the elements are not the satellite's: it manoeuvres or falls, or the steps hide its orbit. */
    private static final double MAX_MISS_KM = 100;

    private final List<String> names = new ArrayList<>();
    private final List<ElementFit> fits = new ArrayList<>();
    private final List<String> brief = new ArrayList<>();
    private final OffsetDateTime epoch;
    private double worstKm;

    /** Fits satellites that have a position at every step of the run. */
    HypatiaTles(StoredResult result, int[] satellites, HypatiaRun run) {
        int step = run.step();
        Timeline timeline = result.timeline();
        epoch = Objects.requireNonNull(timeline.start())
                .plusSeconds(timeline.secondsAt(step))
                .atOffset(ZoneOffset.UTC);
        if (epoch.getYear() < FIRST_YEAR || epoch.getYear() > LAST_YEAR) {
            throw Place.option("--format")
                    .error(
                            "Hypatia cannot read an epoch in " + epoch.getYear(),
                            "Plan a date from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
        for (int satellite : satellites) {
            Trajectory track =
                    Objects.requireNonNull(result.positions()).tracks().get(satellite);
            String name = result.network().name(satellite);
            ElementFit fit = fit(fixes(track, timeline, step, ARC_SECONDS));
            if (fit == null) {
                fit = fit(fixes(track, timeline, step, timeline.stepSeconds()));
                brief.add(name);
            }
            if (fit == null) {
                throw Place.option("--at")
                        .error(
                                "no element set follows " + Place.quote(name) + " at " + timeline.secondsAt(step)
                                        + " s",
                                "Choose another time, or plan again with a shorter step or without this satellite.");
            }
            int runSeconds = Math.toIntExact(timeline.secondsAt(run.endStep() - step));
            double missKm = fit.missKm(fixes(track, timeline, step, runSeconds));
            if (Double.isInfinite(missKm)) {
                throw Place.option("--duration")
                        .error(
                                "the element set of " + Place.quote(name) + " falls to the ground within the run",
                                "Choose a shorter duration, or plan again without this satellite.");
            }
            worstKm = Math.max(worstKm, missKm);
            names.add(name);
            fits.add(fit);
        }
    }

    private @Nullable ElementFit fit(List<ElementFit.Fix> fixes) {
        ElementFit fit = ElementFit.of(epoch.toInstant(), fixes);
        return fit == null || fit.worstKm() > MAX_MISS_KM ? null : fit;
    }

    /** The step, its neighbour, and others along an arc that starts at the step unless the horizon ends too soon. */
    private static List<ElementFit.Fix> fixes(Trajectory track, Timeline timeline, int step, int arcSeconds) {
        int arc = Math.min(timeline.steps(), Math.max(1, arcSeconds / timeline.stepSeconds()));
        int first = Math.min(step, timeline.steps() - arc);
        return IntStream.concat(
                        IntStream.of(step, step + 1),
                        IntStream.range(0, FIXES).map(fix -> first + arc * fix / (FIXES - 1)))
                .distinct()
                .mapToObj(at -> {
                    double[] km = track.earthFixedKm(at);
                    return new ElementFit.Fix(timeline.secondsAt(at - step), new Vector(km[0], km[1], km[2]));
                })
                .filter(fix -> !Double.isNaN(fix.earthFixed().xKm()))
                .toList();
    }

    void warn(Consumer<String> warnings) {
        if (!brief.isEmpty()) {
            warnings.accept("no element set follows these satellites for long, so theirs hold only for this step: "
                    + brief.stream().map(Place::quote).collect(Collectors.joining(", ")) + ".");
        }
        if (worstKm > MAX_MISS_KM) {
            warnings.accept("Hypatia's satellites will stray up to " + (long) Math.ceil(worstKm)
                    + " km from the plan's. Choose a shorter --duration.");
        }
    }

    /** How far any satellite's elements stray from its positions during the run. */
    double worstKm() {
        return worstKm;
    }

    /** The paths that Hypatia will follow, from its time 0. */
    List<Orbit.Track> tracks() {
        return fits.stream().map(fit -> fit.elements().from(epoch.toInstant())).toList();
    }

    /** The first line gives all the satellites as one orbit: of its two numbers, the simulator needs the product. */
    void write(Writer out) throws IOException {
        out.write("1 " + fits.size() + "\n");
        double day = epoch.getDayOfYear() + epoch.toLocalTime().toNanoOfDay() / 86_400e9;
        for (int id = 0; id < fits.size(); id++) {
            ElementSet elements = fits.get(id).elements();
            out.write(HypatiaFolder.word(names.get(id)) + " " + id + "\n");
            line(
                    out,
                    "1 %05dU 00000A   %02d%012.8f  .00000000  00000-0  00000+0 0    0",
                    id + 1,
                    epoch.getYear() % 100,
                    day);
            line(
                    out,
                    "2 %05d %8.4f %8.4f %07d %8.4f %8.4f %11.8f    0",
                    id + 1,
                    elements.inclinationDeg(),
                    angle(elements.raanDeg()),
                    // Hypatia's own files never give an eccentricity of 0.
                    Math.max(1, Math.round(elements.eccentricity() * 1e7)),
                    angle(elements.argPerigeeDeg()),
                    angle(elements.meanAnomalyDeg()),
                    elements.revolutionsPerDay());
        }
    }

    /** Rounded first, so that it is never written as 360. */
    private static double angle(double degrees) {
        return Math.rint(degrees * 1e4) / 1e4 % 360;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private static void line(Writer out, String format, Object... values) throws IOException {
        String line = String.format(Locale.ROOT, format, values);
        int sum = line.chars()
                .map(c -> c == '-' ? 1 : Math.max(0, Character.digit(c, 10)))
                .sum();
        out.write(line + sum % 10 + "\n");
    }
}
