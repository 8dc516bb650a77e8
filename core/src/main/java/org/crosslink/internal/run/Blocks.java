package org.crosslink.internal.run;

/** Shares out the steps in runs of a fixed length, so that a step can build on the one before on any team. */
public final class Blocks {
    private static final int STEPS = 24;

    /** Work on the steps from {@code first} up to {@code end}. */
    @FunctionalInterface
    public interface Task {
        void run(int first, int end, int member);
    }

    private Blocks() {}

    public static void forEach(Run run, String phase, int steps, Task task) {
        run.forEach(
                phase,
                (steps + STEPS - 1) / STEPS,
                (block, member) -> task.run(block * STEPS, Math.min(steps, (block + 1) * STEPS), member));
    }
}
