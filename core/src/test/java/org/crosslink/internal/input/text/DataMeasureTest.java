package org.crosslink.internal.input.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataMeasureTest {
    private static final Place PLACE = new Place("s.yaml", 7);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RATE | 600Mbps | 600
            RATE | 1 Gbit/s | 1000
            RATE | 1 gbit/s | 1000
            RATE | 75 MB/s | 600
            RATE | 2.5 Gb/s | 2500
            RATE | 2,5 Gbps | 2500
            RATE | 64kbps | 0.064
            RATE | 64 Kbps | 0.064
            RATE | 9600bps | 0.0096
            RATE | 1 MiB/s | 8.388608
            RATE | 3 megabytes per second | 24
            RATE | 1e3 Mbit/sec | 1000
            RATE | 0 | 0
            RATE | Unlimited | Infinity
            VOLUME | 64GB | 512
            VOLUME | 512Gbit | 512
            VOLUME | 512 GBIT | 512
            VOLUME | 1 GiB | 8.589934592
            VOLUME | 2 TB | 16000
            VOLUME | 64 gbytes | 512
            VOLUME | .inf | Infinity
            """)
    void readsAnyClearUnit(DataMeasure measure, String text, double expected) {
        assertThat(measure.parse("it", text, PLACE)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RATE | 600 | has no unit. Write 600Mbit/s for bits, or 600MB/s for bytes
            RATE | 600mbps | Write 600Mbit/s for bits, or 600MB/s for bytes
            RATE | 600MBps | could be bits or bytes
            RATE | 600 MBPS | could be bits or bytes
            RATE | 1 gb/s | Write 1Gbit/s for bits, or 1GB/s for bytes
            RATE | 10G | Write 10Gbit/s for bits, or 10GB/s for bytes
            RATE | 64GB | is not a data rate
            RATE | -1Mbps | is not a data rate
            RATE | 1,200 Mbps | is not a data rate
            RATE | 1e30 Gbps | is too large
            VOLUME | 64gb | Write 64Gbit for bits, or 64GB for bytes
            VOLUME | 64Gb | could be bits or bytes
            VOLUME | 64G | could be bits or bytes
            VOLUME | 64gib | Write 64Gibit for bits, or 64GiB for bytes
            VOLUME | 64Gbps | is not a data volume
            """)
    void refusesWhatIsInDoubt(DataMeasure measure, String text, String message) {
        assertThatThrownBy(() -> measure.parse("it", text, PLACE))
                .hasMessageStartingWith("s.yaml:7: it is '" + text + "'")
                .hasMessageContaining(message);
    }
}
