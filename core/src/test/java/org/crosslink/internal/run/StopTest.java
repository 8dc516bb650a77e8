package org.crosslink.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class StopTest {
    @Test
    void withoutALimitOnlyAnInterruptionStops() {
        Stop stop = Stop.never();
        assertThat(stop.isPast(0)).isFalse();
        assertThat(stop.reason()).isEqualTo(Stop.Reason.FINISHED);

        stop.interrupt();
        assertThat(stop.isDue()).isTrue();
        assertThat(stop.reason()).isEqualTo(Stop.Reason.INTERRUPTED);
    }

    @Test
    void aShareOfTheLimitPassesBeforeTheWhole() {
        Stop stop = new Stop(Duration.ofDays(1));
        assertThat(stop.isDue()).isFalse();
        assertThat(stop.isPast(0)).isTrue();
        assertThat(stop.reason()).isEqualTo(Stop.Reason.TIME_LIMIT);
    }

    @Test
    void aSearchThatNeverHeardOfTheStopHasFinished() {
        Stop stop = new Stop(Duration.ofNanos(1));
        stop.interrupt();
        assertThat(stop.reason()).isEqualTo(Stop.Reason.FINISHED);
    }
}
