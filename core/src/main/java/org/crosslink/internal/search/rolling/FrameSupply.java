package org.crosslink.internal.search.rolling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.Ticks;

/** Makes frames just ahead of the search, on the threads that it leaves idle, and forgets them behind it. */
final class FrameSupply {
    private final Scenario scenario;
    private final Ticks ticks;
    private final Backbone backbone;
    private final Team team;

    /** One for each frame of a batch. */
    private final List<Topology> scratch;

    private final Map<Integer, Frame> frames = new HashMap<>();
    private int end;

    FrameSupply(Scenario scenario, Ticks ticks, Backbone backbone, Team team, int batch, int firstFrame) {
        this.scenario = scenario;
        this.ticks = ticks;
        this.backbone = backbone;
        this.team = team;
        scratch = Stream.generate(() -> Topology.of(scenario.network()))
                .limit(batch)
                .toList();
        end = firstFrame;
    }

    /** The frame after the last that has been made. */
    int end() {
        return end;
    }

    Frame get(int frame) {
        return Objects.requireNonNull(frames.get(frame));
    }

    void forget(int frame) {
        frames.remove(frame);
    }

    /** Makes the next batch, while a task works on the frames made before. */
    void extendWhile(Runnable task) {
        Frame[] batch = new Frame[Math.min(scratch.size(), ticks.frames() - end)];
        int first = end;
        team.forEach(1 + batch.length, (index, member) -> {
            if (index == 0) {
                task.run();
            } else {
                int frame = first + index - 1;
                batch[index - 1] = new Frame(
                        scenario, ticks.firstStep(frame), ticks.firstStep(frame + 1), backbone, scratch.get(index - 1));
            }
        });
        for (Frame frame : batch) {
            frames.put(end++, frame);
        }
    }
}
