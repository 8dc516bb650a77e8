package org.crosslink.internal.search.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepIdeal;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.MoveSet;
import org.crosslink.internal.search.kernel.StreamProblem;

/** Surveys frames just ahead of the search, and forgets them behind it. The plan does not depend on when. */
final class Surveys<S> {
    /** A slow type's frames lie further ahead than this. They are surveyed twice, rather than held so long. */
    static final int MOST_FRAMES_HELD = 32;

    private record Surveyed<S>(S survey, List<StepIdeal> ideals) {}

    private final StreamProblem problem;
    private final MoveSet<S> moves;
    private final Team team;
    private final IntFunction<int[]> framesNeededBy;
    private final Map<Integer, int[]> needs = new HashMap<>();
    private final Map<Integer, Surveyed<S>> held = new HashMap<>();

    /** One for each frame of a batch. */
    private final List<Topology> scratch;

    Surveys(StreamProblem problem, MoveSet<S> moves, Team team, IntFunction<int[]> framesNeededBy) {
        this.problem = problem;
        this.moves = moves;
        this.team = team;
        this.framesNeededBy = framesNeededBy;
        scratch = Stream.generate(() -> Topology.of(problem.network()))
                .limit(Footprint.of(problem, moves).framesPerBatch(team.size()))
                .toList();
    }

    S of(int frame) {
        return Objects.requireNonNull(held.get(frame)).survey();
    }

    /** Those of the frame's steps. */
    List<StepIdeal> ideals(int frame) {
        return Objects.requireNonNull(held.get(frame)).ideals();
    }

    boolean areReadyFor(int frame) {
        return needed(frame, frame + 1).allMatch(held::containsKey);
    }

    private IntStream needed(int firstFrame, int endFrame) {
        return IntStream.range(firstFrame, Math.min(endFrame, problem.ticks().frames()))
                .flatMap(frame -> Arrays.stream(needs.computeIfAbsent(frame, framesNeededBy::apply)));
    }

    /** Makes the next batch that the frames from this one on need. A task works on the earlier ones, meanwhile if it can. */
    void extendFrom(int frame, Runnable task) {
        needs.keySet().removeIf(planned -> planned < frame);
        held.keySet().retainAll(needed(frame, frame + MOST_FRAMES_HELD).boxed().collect(Collectors.toSet()));
        int[] missing = needed(frame, frame + MOST_FRAMES_HELD)
                .filter(each -> !held.containsKey(each))
                .distinct()
                .limit(scratch.size())
                .toArray();
        Map<Integer, Surveyed<S>> made = new ConcurrentHashMap<>();
        team.forEach(1 + missing.length, (index, member) -> {
            if (index > 0) {
                made.put(missing[index - 1], survey(missing[index - 1], scratch.get(index - 1)));
            } else if (!moves.usesEveryThread()) {
                task.run();
            }
        });
        held.putAll(made);
        if (moves.usesEveryThread()) {
            task.run();
        }
    }

    private Surveyed<S> survey(int frame, Topology topology) {
        Scenario scenario = problem.scenario();
        Scorer scorer = new Scorer(scenario.weights());
        int first = problem.ticks().firstStep(frame);
        Sightlines lines = scenario.visibility().at(first);
        List<StepIdeal> ideals = new ArrayList<>(List.of(StepIdeal.of(problem.network(), scorer, lines, topology)));
        S survey = moves.survey(first, problem.backbone().restrict(problem.network(), lines), topology);
        for (int step = first + 1; step < problem.ticks().firstStep(frame + 1); step++) {
            ideals.add(StepIdeal.of(
                    problem.network(), scorer, scenario.visibility().at(step), topology));
        }
        return new Surveyed<>(survey, ideals);
    }
}
