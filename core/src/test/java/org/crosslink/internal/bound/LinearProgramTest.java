package org.crosslink.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
    /** An assignment's programme has a whole optimum, so brute force finds it. */
    @Test
    void risesToTheCheapestAssignmentAndNeverAboveIt() {
        for (long seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int size = random.nextInt(2, 7);
            double[] cost = random.doubles((long) size * size, -1, 1).toArray();
            LinearProgram program = new LinearProgram();
            for (double each : cost) {
                program.addVariable(each);
            }
            double best = cheapest(cost, size, 0, 0);
            for (int line = 0; line < size; line++) {
                for (int other = 0; other < size; other++) {
                    program.term(line * size + other, 1);
                }
                program.atLeast(1);
                for (int other = 0; other < size; other++) {
                    program.term(other * size + line, -1);
                }
                program.atLeast(-1);
                program.iterate(1 + line);
                assertThat(program.bound()).as("seed %d", seed).isLessThanOrEqualTo(best);
            }
            for (int round = 0; round < 30; round++) {
                program.iterate(200);
                assertThat(program.bound()).as("seed %d", seed).isLessThanOrEqualTo(best);
            }
            assertThat(program.bound()).as("seed %d", seed).isCloseTo(best, within(1e-3));
            assertThat(program.estimate()).as("seed %d", seed).isCloseTo(best, within(1e-3));
        }
    }

    private static double cheapest(double[] cost, int size, int line, int taken) {
        return IntStream.range(0, size)
                .filter(other -> (taken >> other & 1) == 0)
                .mapToDouble(other -> cost[line * size + other] + cheapest(cost, size, line + 1, taken | 1 << other))
                .min()
                .orElse(0);
    }

    @Test
    void anEquationBindsInBothDirections() {
        for (int sign : new int[] {1, -1}) {
            LinearProgram program = new LinearProgram();
            program.term(program.addVariable(-1), 2 * sign);
            program.term(program.addVariable(0), -sign);
            program.isZero();
            for (int round = 0; round < 5; round++) {
                program.iterate(100);
            }
            assertThat(program.bound()).isCloseTo(-0.5, within(1e-6));
        }
    }
}
