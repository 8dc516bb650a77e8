package org.crosslink.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The positions are from the verification cases of Vallado and others, "Revisiting Spacetrack Report #3". */
class Sgp4TrackTest {
    private static final Instant EPOCH = Instant.parse("2006-06-25T07:58:18.143616Z");
    private static final ElementSet MOLNIYA =
            new ElementSet("", 8195, EPOCH, 2.00491383, 0.6877146, 64.1586, 279.0717, 264.7651, 20.2257, 0.11873e-3);

    @Test
    void nearEarth() {
        Orbit vanguard =
                new ElementSet("", 5, EPOCH, 10.82419157, 0.1859667, 34.2682, 348.7242, 331.7664, 19.3264, 0.28098e-4);

        assertAt(vanguard.from(EPOCH.plusSeconds(3600)).temeAt(5 * 3600), -7154.031202, -3783.176825, -3536.194123);
    }

    @Test
    void deepSpace() {
        assertAt(MOLNIYA.from(EPOCH).temeAt(6 * 3600), 19089.297630, 3107.894950, 39958.146614);
    }

    @Test
    void aResonantOrbitForgetsEarlierQuestions() {
        Orbit.Track used = MOLNIYA.from(EPOCH);
        for (int seconds = 0; seconds < 200_000; seconds += 7_000) {
            assertThat(used.temeAt(seconds)).isEqualTo(MOLNIYA.from(EPOCH).temeAt(seconds));
        }
    }

    @Test
    void aDecayedObjectNeverReturns() {
        Orbit falling = new ElementSet("", 1, EPOCH, 16.2, 0.001, 53, 0, 0, 0, 0.01);

        assertThat(falling.from(EPOCH).temeAt(0)).isNotNull();
        for (int day = 5; day < 400; day++) {
            assertThat(falling.from(EPOCH.plus(Duration.ofDays(day))).temeAt(0))
                    .as("day %d", day)
                    .isNull();
        }
    }

    /** The first minute without a position is that of python-sgp4, which wraps the reference code. */
    @ParameterizedTest
    @CsvSource({
        "16.44, 0.0012, 43, 200, 10, 0.0002, 2150",
        "16.15, 0.0004, 53,  90, 40, 0.003,  3835",
        "6,     0.4925, 27,  10, 40, 0.05,   602"
    })
    void anObjectEndsWhereTheReferenceGivesUp(
            double revolutions,
            double eccentricity,
            double inclination,
            double perigee,
            double anomaly,
            double drag,
            int minute) {
        Instant epoch = Instant.parse("2023-12-03T00:00:00Z");
        Orbit falling = new ElementSet("", 1, epoch, revolutions, eccentricity, inclination, 0, perigee, anomaly, drag);

        assertThat(falling.from(epoch).temeAt(60.0 * (minute - 1))).isNotNull();
        assertThat(falling.from(epoch).temeAt(60.0 * minute)).isNull();
        for (int later = minute; later < minute + 3000; later += 37) {
            assertThat(falling.from(epoch.plusSeconds(60L * later)).temeAt(0))
                    .as("from minute %d", later)
                    .isNull();
        }
    }

    @Test
    void elementsOutsideTheModelGiveNoPosition() {
        assertThat(new ElementSet("", 1, EPOCH, 15, 0.9999999, 53, 0, 0, 0, 0)
                        .from(EPOCH)
                        .temeAt(0))
                .isNull();
    }

    private static void assertAt(Vector position, double... km) {
        assertThat(new double[] {position.xKm(), position.yKm(), position.zKm()})
                .containsExactly(km, within(0.001));
    }
}
