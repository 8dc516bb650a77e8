package org.crosslink.internal.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Climate;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Weather;
import org.crosslink.internal.weather.CloudField.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloudsTest {
    private static final Climate USUAL = new Climate(0.6, 600);

    /** The last is as short as spells can be: each step is drawn anew. */
    @ParameterizedTest
    @CsvSource({"0.7, 1800, 100000", "0.2, 900, 40000", "0.95, 300, 100000", "0.5, 120, 8000"})
    void aPlaceHasTheGivenShareAndMeanSpell(double clear, double spellSeconds, int steps) {
        BitSet cloudy = new CloudField(1)
                .cloudySteps(
                        new Point(3.7, -1.2, 0.5), new Climate(clear, spellSeconds), new Timeline(60, steps, null));

        long spells = cloudy.stream().filter(step -> !cloudy.get(step + 1)).count();
        double error = 4 / Math.sqrt((double) spells);
        assertThat((double) cloudy.cardinality() / steps)
                .isCloseTo(1 - clear, within(1.5 * error * clear * (1 - clear)));
        assertThat(60.0 * cloudy.cardinality() / (double) spells).isCloseTo(spellSeconds, within(error * spellSeconds));
    }

    /** A sky that started clear, or with a new spell, would show here, since the horizon is far shorter than a spell. */
    @Test
    void theFirstStepIsLikeAnyOther() {
        long cloudy = IntStream.range(0, 4000)
                .filter(seed -> new CloudField(seed)
                        .cloudySteps(Point.ORIGIN, new Climate(0.7, 86_400), new Timeline(60, 1, null))
                        .get(0))
                .count();

        assertThat((double) cloudy / 4000).isCloseTo(0.3, within(0.025));
    }

    /** The distances are those of the manual, for 300 km. */
    @ParameterizedTest
    @CsvSource({"0, 1, 0", "100, 0.726, 0.03", "300, 0.368, 0.04", "600, 0.095, 0.04", "950, 0, 0.04"})
    void theCorrelationFallsWithDistance(double km, double expected, double error) {
        int steps = 40_000;
        List<Outage> spells = new Clouds(stations(steps, 300, Map.of("G", 5000.0, "H", 5000 + km))).in(0);
        BitSet one = steps(spells, 1);
        BitSet both = steps(spells, 2);
        double p = (double) one.cardinality() / steps;
        double q = (double) both.cardinality() / steps;
        both.and(one);

        assertThat(((double) both.cardinality() / steps - p * q) / Math.sqrt(p * (1 - p) * q * (1 - q)))
                .isCloseTo(expected, within(error + 1e-12));
    }

    @ParameterizedTest
    @CsvSource({"300", "0"})
    void aStationsWeatherDependsOnNoOtherStationNorOnTheHorizon(double correlationKm) {
        Clouds alone = new Clouds(stations(200, correlationKm, Map.of("H", 100.0)));
        Clouds among = new Clouds(stations(500, correlationKm, Map.of("G", 0.0, "H", 100.0, "I", 150.0)));

        for (int trial = 0; trial < 5; trial++) {
            assertThat(steps(among.in(trial), 2).get(0, 200)).isEqualTo(steps(alone.in(trial), 1));
            assertThat(steps(among.in(trial), 2)).isNotEqualTo(steps(among.in(trial + 1), 2));
        }
    }

    @Test
    void aSkyThatNeverChangesNeedsNoSpell() {
        Timeline timeline = new Timeline(60, 9, null);

        assertThat(new CloudField(1)
                        .cloudySteps(Point.ORIGIN, new Climate(0, 0), timeline)
                        .cardinality())
                .isEqualTo(9);
        assertThat(new CloudField(1)
                        .cloudySteps(Point.ORIGIN, Climate.ALWAYS_CLEAR, timeline)
                        .cardinality())
                .isZero();
    }

    private static BitSet steps(List<Outage> spells, int node) {
        BitSet cloudy = new BitSet();
        spells.stream()
                .filter(spell -> spell.node() == node)
                .forEach(spell -> cloudy.set(spell.firstStep(), spell.endStep()));
        return cloudy;
    }

    /** One satellite, and stations so many kilometres along a slanting line. */
    private static Scenario stations(int steps, double correlationKm, Map<String, Double> kmByName) {
        Scenario plain = new Sketch()
                .satellites("A", "down=1")
                .stations(String.join(" ", kmByName.keySet()), "down=1")
                .step("")
                .withTransition(0);
        double[] km = new double[3 * plain.network().nodes().size()];
        Map<String, Map<String, Climate>> climates = new HashMap<>();
        kmByName.forEach((name, along) -> {
            int at = 3 * plain.network().id(name);
            km[at] = along / 3;
            km[at + 1] = -2 * along / 3;
            km[at + 2] = 2 * along / 3;
            climates.put(name, Map.of("down", USUAL));
        });
        return new Scenario(
                        plain.network(),
                        new Timeline(60, steps, null),
                        plain.visibility(),
                        plain.transitions(),
                        plain.weights(),
                        step -> km)
                .withWeather(new Weather(climates, correlationKm, 1, 7, 0));
    }
}
