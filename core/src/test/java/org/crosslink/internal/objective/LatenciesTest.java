package org.crosslink.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatenciesTest {
    private record Sample(double ms, int weight) {}

    /** The more there are at once, the fewer samples each keeps, and beyond 500 the wider its bins. */
    @ParameterizedTest
    @CsvSource({"1, 0", "500, 0.001", "10000, 0.008"})
    void percentilesAreNeverLowAndWithinTheStatedError(int count, double error) {
        SplittableRandom random = new SplittableRandom(count);
        List<Sample> samples = Stream.generate(
                        () -> new Sample(Math.exp(random.nextDouble(0, 7)), random.nextInt(1, 900)))
                .limit(5000)
                .toList();
        Latencies latencies = Latencies.oneOf(count);
        for (Sample sample : samples) {
            latencies.add(sample.ms(), sample.weight());
        }
        long total = samples.stream().mapToLong(Sample::weight).sum();

        assertThat(latencies.weight()).isEqualTo((double) total);
        List<Sample> sorted =
                samples.stream().sorted(Comparator.comparingDouble(Sample::ms)).toList();
        long within = 0;
        int percent = 1;
        for (Sample sample : sorted) {
            within += sample.weight();
            for (; percent <= 100 && 100 * within >= percent * total; percent++) {
                double highest = sample.ms() * (1 + error);
                assertThat(latencies.percentileMs(percent))
                        .isBetween(sample.ms(), percent == 100 ? sample.ms() : highest);
            }
        }
        assertThat(percent).isEqualTo(101);
    }

    @Test
    void aShareThatIsJustReachedCountsAndSamplesMayFollowAQuestion() {
        Latencies latencies = new Latencies();
        assertThat(latencies.percentileMs(50)).isNaN();
        latencies.add(90, 5);
        latencies.add(500, 0);
        latencies.add(10, 95);

        assertThat(latencies.percentileMs(95)).isEqualTo(10);
        assertThat(latencies.percentileMs(100)).isEqualTo(90);
        latencies.add(20, 1);
        assertThat(latencies.percentileMs(95)).isEqualTo(20);
    }
}
