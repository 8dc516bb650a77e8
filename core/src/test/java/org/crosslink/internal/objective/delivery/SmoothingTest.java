package org.crosslink.internal.objective.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmoothingTest {
    private static double cost(double[] x, double[] z, double[] weights, double perRise) {
        return IntStream.range(0, x.length)
                .mapToDouble(t -> weights[t] * (x[t] - z[t]) * (x[t] - z[t]) / 2
                        + (t == 0 ? 0 : perRise * Math.max(0, x[t] - x[t - 1])))
                .sum();
    }

    @Test
    void noShiftOfAnyStretchLowersTheCost() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] z = random.doubles(random.nextInt(1, 12)).toArray();
            double[] weights = random.doubles(z.length, 0.1, 5).toArray();
            double perRise = random.nextInt(4) * random.nextDouble();
            double[] x = z.clone();
            new Smoothing(z.length).apply(x, weights, perRise);
            for (int shift = 0; shift < 100; shift++) {
                int first = random.nextInt(z.length);
                int last = random.nextInt(first, z.length);
                double by = random.nextDouble(-1e-3, 1e-3);
                double[] other = IntStream.range(0, z.length)
                        .mapToDouble(t -> x[t] + (first <= t && t <= last ? by : 0))
                        .toArray();
                assertThat(cost(other, z, weights, perRise))
                        .isGreaterThanOrEqualTo(cost(x, z, weights, perRise) - 1e-12);
            }
        }
    }
}
