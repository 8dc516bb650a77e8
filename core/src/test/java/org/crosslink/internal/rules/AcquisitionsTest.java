package org.crosslink.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.Test;

class AcquisitionsTest {
    private static final int CROSS = 0;
    private static final int DOWN = 1;

    /** Two minutes, with 6 cross terminals, 3 + 2 down terminals, and none of the third type. */
    private final Scenario scenario = new Sketch()
            .satellites("A B C", "cross=2 down=1 down_spare=0")
            .stations("G", "down=2")
            .step("")
            .step("")
            .withTransition(0);

    private final Acquisitions acquisitions = Acquisitions.of(
            scenario,
            Sketch.plan(
                    scenario,
                    "A B cross 0 60",
                    "A C cross 0.001 60",
                    "B C cross 60 120",
                    "A G down 0 30",
                    "B G down 30 120"));

    @Test
    void bothEndsCountUnlessTheContactStartsAtZero() {
        assertThat(acquisitions.count(CROSS)).isEqualTo(4);
        assertThat(acquisitions.count(DOWN)).isEqualTo(2);
        assertThat(acquisitions.perTerminalHour())
                .containsExactly(Map.entry("cross", 20.0), Map.entry("down", 12.0), Map.entry("down_spare", 0.0));
    }

    @Test
    void aCapThatIsJustMetIsNotExceeded() {
        AcquisitionCaps caps = AcquisitionCaps.of(Map.of("cross", 20.0, "down", 10.0));

        assertThat(acquisitions.excessPerTerminalHour(CROSS, caps)).isZero();
        assertThat(acquisitions.excessPerTerminalHour(DOWN, caps)).isEqualTo(2);
        assertThat(acquisitions.excessPerTerminalHour(DOWN, AcquisitionCaps.NONE))
                .isZero();
    }
}
