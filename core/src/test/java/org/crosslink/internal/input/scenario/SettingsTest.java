package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final Place OPTION = Place.option("--option");
    private static final Network NETWORK = new Network(
            List.of(new Node("A", NodeKind.SATELLITE, Map.of("cross_a", 1, "cross_b", 1, "down", 1))), null);
    private static final Scenario BASE = new Scenario(
            NETWORK,
            new Timeline(60, 1, null),
            step -> Sightlines.EMPTY,
            new Transitions(5_000, Map.of("cross_a", 7_000L)),
            Weights.DEFAULT,
            null);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            30s                   | 30000  | 30000  | 30000
            down=10s              | 7000   | 5000   | 10000
            cross=2min            | 120000 | 120000 | 5000
            cross_b = 1, cross=2  | 2000   | 1000   | 5000
            """)
    void transitionsAreLaidOverTheBase(String text, long crossA, long crossB, long down) {
        assertThat(TransitionSetting.apply(BASE, text, OPTION).transitions().millisByType(NETWORK))
                .containsExactly(crossA, crossB, down);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dwon=1s          | Did you mean 'down'?
            down=1s,down=2s  | set twice
            down=1,5s        | is not NAME=VALUE
            down=-1s         | is not a length of time
            """)
    void badTransitionsAreExplained(String text, String message) {
        assertThatThrownBy(() -> TransitionSetting.apply(BASE, text, OPTION))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10min                   | 600000 | 600000 | 600000
            cross=10min             | 600000 | 600000 | 0
            cross_b=1s,cross=2s,down=0s | 2000 | 1000 | 0
            """)
    void otherTimesAreReadByTypeToo(String text, long crossA, long crossB, long down) {
        assertThat(ByType.millis("time", text, OPTION, NETWORK)).containsExactly(crossA, crossB, down);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.25                 | 1.25     | 1.25     | 9
            0                    | 0        | 0        | 9
            down=20              | 7        | Infinity | 20
            cross_b=none,cross=2 | 2        | Infinity | 9
            none                 | Infinity | Infinity | Infinity
            """)
    void capsAreLaidOverTheBase(String text, double crossA, double crossB, double down) {
        Scenario base = BASE.withCaps(AcquisitionCaps.of(Map.of("cross_a", 7.0, "down", 9.0)));
        assertThat(NETWORK.types())
                .map(CapSetting.apply(base, text, OPTION).caps()::perTerminalHour)
                .containsExactly(crossA, crossB, down);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            corss=1          | Did you mean 'cross'?
            down=1,down=2    | set twice
            cross=1,25       | is not NAME=VALUE
            1,25             | with a point for decimals
            -1               | out of range
            """)
    void badCapsAreExplained(String text, String message) {
        assertThatThrownBy(() -> CapSetting.apply(BASE, text, OPTION))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void weightsAreNamedOrListed() {
        assertThat(WeightSetting.apply(BASE, "max_latency_ms=5, S5=0", OPTION).weights())
                .isEqualTo(new Weights(100_000, 1_000, 5, 10, 0, 1));
        assertThat(WeightSetting.apply(BASE, "1e6, 2,3,4,.5,0", OPTION).weights())
                .isEqualTo(new Weights(1e6, 2, 3, 4, 0.5, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max_latency=5     | Did you mean 'max_latency_ms'?
            s5=1,cut_links=2  | set twice
            s1=-1             | out of range
            s1=1e999          | out of range
            s1=NaN            | not a number
            1,2,3             | not six weights
            """)
    void badWeightsAreExplained(String text, String message) {
        assertThatThrownBy(() -> WeightSetting.apply(BASE, text, OPTION).weights())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
