package org.crosslink.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.FieldOfRegard.Cone;
import org.crosslink.internal.model.FieldOfRegard.Span;
import org.crosslink.internal.model.Limit;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.ViewLimits.Point;
import org.crosslink.internal.model.Visibility;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The answers for intervals, against fine samples. A limit drawn at random is seldom close, so each is moved until the
 * worst sample just keeps it, and then until that sample just breaks it.
 */
class OpticsPropertiesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 8);
    private static final int SAMPLES = 200;

    /** A line of sight that turns faster moves too far in the shortest part of a slice for an answer to be close. */
    private static final double SUDDEN_DEG_PER_S = 15;

    private static final double NO_RATE = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @EnumSource
    void anIntervalHoldsIfAndOnlyIfItsWorstInstantDoes(Encounter.Kind kind) {
        List<String> faults = new ArrayList<>();
        int tried = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Encounter encounter = Encounter.draw(kind, random);
            Optics rated = ofRealTerminals(encounter, 0, 0, 1);
            boolean isSudden = least(encounter, SAMPLES, seconds -> margin(encounter, rated, Limit.TRACKING, seconds))
                    < -SUDDEN_DEG_PER_S;
            for (Limit limit : Limit.values()) {
                DoubleFunction<@Nullable Optics> eased = easing(encounter, limit, random);
                Optics first = eased.apply(0);
                if (first == null) {
                    continue;
                }
                double least = least(encounter, SAMPLES, seconds -> margin(encounter, first, limit, seconds));
                // Toward the zenith and the nadir, a degree of azimuth is an ever smaller angle.
                double scale = limit == Limit.AZIMUTH
                        ? 1 / least(encounter, SAMPLES, seconds -> level(encounter, first, seconds))
                        : 1;
                Optics broken = eased.apply(-least - (limit == Limit.TRACKING ? 1e-3 * (1 - least) : 1e-5 * scale));
                Optics kept = eased.apply(-least + forgiven(limit, least) * scale);
                if (broken != null && encounter.holds(broken)) {
                    faults.add("seed " + seed + " passes a breach of " + limit);
                }
                if (kept != null && !isSudden && !encounter.holds(kept) && !isBrokenBriefly(encounter, kept, limit)) {
                    faults.add("seed " + seed + " refuses well within " + limit + " " + least);
                }
                tried += broken != null && kept != null ? 1 : 0;
            }
        }

        assertThat(faults).isEmpty();
        assertThat(tried).isGreaterThan(5 * SEEDS);
    }

    /** A spike of the horizon can pass between the first samples. */
    private static boolean isBrokenBriefly(Encounter at, Optics optics, Limit limit) {
        return limit == Limit.HORIZON && least(at, 100 * SAMPLES, seconds -> margin(at, optics, limit, seconds)) < 0.01;
    }

    /** How far toward no an answer may err. */
    private static double forgiven(Limit limit, double least) {
        return switch (limit) {
            case EARTH, MAX_RANGE, MIN_RANGE -> 0.003;
            case TRACKING -> 1e-4 + 0.01 * (1 - least);
            case HORIZON -> 0.01;
            default -> 0.002;
        };
    }

    private static double level(Encounter at, Optics optics, double seconds) {
        Direction seen = optics.direction(at.node(), at.other(), seconds);
        return Math.hypot(seen.x(), seen.y());
    }

    @ParameterizedTest
    @EnumSource
    void aFieldThatHoldsTheTargetForAnInstantGlimpsesIt(Encounter.Kind kind) {
        int unseen = 0;
        for (int seed = 0; seed < 5 * SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Encounter at = Encounter.draw(kind, random);
            Direction seen = at.optics(FieldOfRegard.ANYWHERE)
                    .direction(at.node(), at.other(), random.nextDouble(at.fromSeconds(), at.toSeconds()));
            double azimuth = seen.azimuthDeg();
            double elevation = seen.elevationDeg();
            for (FieldOfRegard field : List.of(
                    new FieldOfRegard(null, null, new Cone(azimuth, elevation, 1e-3)),
                    new FieldOfRegard(new Span(azimuth, azimuth + random.nextDouble(1, 359)), null, null),
                    new FieldOfRegard(new Span(azimuth - 1e-3, azimuth), new Span(elevation, 90), null))) {
                assertThat(glimpses(at, field)).as("seed %d, %s", seed, field).isTrue();
            }
            unseen += glimpses(at, new FieldOfRegard(null, null, new Cone(azimuth + 180, -elevation, 5))) ? 0 : 1;
        }

        assertThat(unseen).as("fields that look the other way").isGreaterThan(SEEDS);
    }

    private static boolean glimpses(Encounter at, FieldOfRegard field) {
        return at.optics(field).glimpsing(at.node(), at.other(), at.type(), at.fromSeconds(), at.toSeconds()) == 1;
    }

    /** The search takes a link that holds throughout a step to be listed for it. */
    @ParameterizedTest
    @EnumSource
    void whatHoldsThroughoutAStepIsListedAtItsEndsToo(Encounter.Kind kind) {
        int listed = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Encounter at = Encounter.draw(kind, random);
            int stepSeconds = at.timeline().stepSeconds();
            int step = (int) Math.max(0, at.fromSeconds() / stepSeconds);
            Encounter whole = at.during((double) step * stepSeconds, (step + 1.0) * stepSeconds);
            for (Limit limit : List.of(Limit.EARTH, Limit.MAX_RANGE, Limit.MIN_ELEVATION)) {
                Optics first = ofTheLink(whole, limit, 0);
                if (first == null) {
                    continue;
                }
                double least = Math.min(
                        margin(whole, first, limit, whole.fromSeconds()),
                        margin(whole, first, limit, whole.toSeconds()));
                for (double spare : new double[] {-1e-6, -1e-10, 0, 1e-10, 1e-6, 0.01}) {
                    Optics optics = ofTheLink(whole, limit, spare - least);
                    listed += optics != null && isListedAlike(whole, optics, step) ? 1 : 0;
                }
            }
        }

        assertThat(listed).isPositive();
    }

    private static boolean isListedAlike(Encounter at, Optics optics, int step) {
        Visibility atEnds = new OrbitVisibility(optics, List.of(), List.of());
        Visibility flyable = atEnds.atEveryInstant();
        int pair = Pair.of(at.node(), at.other());
        boolean holds = at.holds(optics);
        Sightlines lines = flyable.at(step);

        assertThat(lines.sees(pair, at.type())).isEqualTo(holds);
        assertThat(flyable.among(step, new int[] {pair}).sees(pair, at.type())).isEqualTo(holds);
        assertThat(flyable.probe(step).rangeKm(at.node(), at.other(), at.type()))
                .isEqualTo(holds ? atEnds.at(step).rangeKm(atEnds.at(step).indexOf(pair)) : -1);
        return holds;
    }

    /** With the Earth, as lines of sight from orbits always are. */
    private static @Nullable Optics ofTheLink(Encounter at, Limit limit, double ease) {
        boolean isDown = at.type() == Encounter.DOWN;
        double lowKm = 1 - Earth.RADIUS_KM;
        LinkLimits limits = switch (limit) {
            case EARTH -> isDown || -ease < lowKm ? null : new LinkLimits(1e6, -ease, -90);
            case MAX_RANGE -> new LinkLimits(1000 + ease, lowKm, -90);
            default -> !isDown ? null : new LinkLimits(1e6, 0, -ease);
        };
        return limits == null ? null : at.optics(limits, FieldOfRegard.ANYWHERE, Skyline.OPEN);
    }

    /** The geometry with one limit alone, whose margin grows by the number given; null where no such limit exists. */
    private static DoubleFunction<@Nullable Optics> easing(Encounter at, Limit limit, SplittableRandom random) {
        boolean isDown = at.type() == Encounter.DOWN;
        double middle = random.nextDouble(at.fromSeconds(), at.toSeconds());
        Direction seen = at.optics(FieldOfRegard.ANYWHERE).direction(at.node(), at.other(), middle);
        // Half of the fields are all the sky but a patch that the target passes.
        boolean isWide = random.nextBoolean();
        double azimuth = seen.azimuthDeg() + (isWide ? 180 : 0) + random.nextDouble(-30, 30);
        double elevation = (isWide ? -1 : 1) * seen.elevationDeg() * random.nextDouble(0.8, 1);
        List<Point> horizon = jagged(at, middle, random);
        return ease -> switch (limit) {
            case EARTH, MAX_RANGE -> ofTheLink(at, limit, ease);
            case MIN_RANGE -> ease >= 1 ? null : ofRealTerminals(at, 1 - ease, 0, NO_RATE);
            case SUN -> ease >= 1 ? null : ofRealTerminals(at, 0, 1 - ease, NO_RATE);
            case TRACKING -> ease <= -1 ? null : ofRealTerminals(at, 0, 0, 1 + ease);
            case MIN_ELEVATION -> isDown && Math.abs(ease) < 90 ? under(at, new Skyline(-ease, 90, List.of())) : null;
            case MAX_ELEVATION -> isDown && Math.abs(ease) < 90 ? under(at, new Skyline(-90, ease, List.of())) : null;
            case HORIZON ->
                !isDown || horizon.stream().anyMatch(point -> Math.abs(point.elevationDeg() - ease) > 90)
                        ? null
                        : under(at, new Skyline(-90, 90, lowered(horizon, ease)));
            case AZIMUTH ->
                Math.abs(ease) >= 89.9
                        ? null
                        : at.optics(new FieldOfRegard(new Span(azimuth - 90 - ease, azimuth + 90 + ease), null, null));
            case ELEVATION ->
                Math.abs(ease) >= 89.9
                        ? null
                        : at.optics(
                                new FieldOfRegard(null, isWide ? new Span(-ease, 270) : new Span(-270, ease), null));
            case CONE ->
                Math.abs(ease) >= 89.9
                        ? null
                        : at.optics(new FieldOfRegard(null, null, new Cone(azimuth, elevation, 90 + ease)));
        };
    }

    private static Optics ofRealTerminals(Encounter at, double minRangeKm, double sunDeg, double rate) {
        LinkLimits limits = new LinkLimits(Sightlines.MAX_RANGE_KM, 0, 0, minRangeKm, sunDeg, rate).withoutEarth();
        return at.optics(limits, FieldOfRegard.ANYWHERE, Skyline.OPEN);
    }

    private static Optics under(Encounter at, Skyline skyline) {
        return at.optics(Encounter.FREE, FieldOfRegard.ANYWHERE, skyline);
    }

    /** Hills, and a narrow spike or a wall where the satellite is at one time. */
    private static List<Point> jagged(Encounter at, double seconds, SplittableRandom random) {
        double azimuth = at.optics(FieldOfRegard.ANYWHERE)
                .direction(Encounter.G, Encounter.A, seconds)
                .azimuthDeg();
        double width = random.nextDouble(0.2, 3);
        boolean isWall = random.nextBoolean();
        return List.of(
                new Point(azimuth - width, -20),
                new Point(isWall ? azimuth - width : azimuth, 0),
                new Point(isWall ? azimuth + width : azimuth, 0),
                new Point(azimuth + width, -20),
                new Point(azimuth + random.nextDouble(10, 170), random.nextDouble(-30, -10)),
                new Point(azimuth - random.nextDouble(10, 170), random.nextDouble(-30, -10)));
    }

    private static List<Point> lowered(List<Point> horizon, double byDeg) {
        return horizon.stream()
                .map(point -> new Point(point.azimuthDeg(), point.elevationDeg() - byDeg))
                .toList();
    }

    private static double margin(Encounter at, Optics optics, Limit limit, double seconds) {
        return optics.measures(at.node(), at.other(), at.type(), seconds).stream()
                .filter(measure -> measure.limit() == limit)
                .mapToDouble(Measure::margin)
                .min()
                .orElseThrow();
    }

    /** Samples the interval, and then ever more finely about the worst sample. */
    private static double least(Encounter at, int firstSamples, DoubleUnaryOperator value) {
        double least = Double.POSITIVE_INFINITY;
        double from = at.fromSeconds();
        double to = at.toSeconds();
        double worst = from;
        for (int samples = firstSamples; to - from > 1e-5; samples = 16) {
            double apart = (to - from) / samples;
            for (int sample = 0; sample <= samples; sample++) {
                double here = value.applyAsDouble(from + sample * apart);
                worst = here < least ? from + sample * apart : worst;
                least = Math.min(least, here);
            }
            from = Math.max(at.fromSeconds(), worst - apart);
            to = Math.min(at.toSeconds(), worst + apart);
        }
        return least;
    }
}
