package org.crosslink.internal.search.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepIdeal;
import org.crosslink.internal.rules.Aiming;
import org.crosslink.internal.rules.Inheritance;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.finish.Finish;
import org.crosslink.internal.search.kernel.Allowance;
import org.crosslink.internal.search.kernel.FarLayers;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.MoveSet;
import org.crosslink.internal.search.kernel.PinnedLinks;
import org.crosslink.internal.search.kernel.StreamProblem;
import org.crosslink.internal.search.kernel.Ticks;

/** Rolls through the horizon, with one decision in each tick. Only a few frames are ever in memory. */
final class StreamSearch<S> {
    private final StreamProblem problem;
    private final Ticks ticks;
    private final MoveSet<S> moves;
    private final Run run;
    private final History history;
    private final Surveys<S> surveys;
    private final Allowance allowance;
    /** By port, what the contacts that have ended left of real terminals; else empty. */
    private final List<Turns.Rest> rests = new ArrayList<>();

    private int frame;

    /** Goes on from a history, which may be empty. */
    StreamSearch(StreamProblem problem, MoveSet<S> moves, Run run, History history) {
        this.problem = problem;
        this.moves = moves;
        this.run = run;
        this.history = history;
        ticks = problem.ticks();
        allowance = new Allowance(problem, moves.typicalGain());
        Aiming aiming = problem.sight().aiming();
        if (aiming != null) {
            Inheritance inheritance = new Inheritance(problem.scenario(), aiming.turns);
            IntStream.range(0, problem.ports().count())
                    .mapToObj(inheritance::rest)
                    .forEach(rests::add);
            if (stepsDone() == 0) {
                history.live = inheritance.promised().stream()
                        .filter(this::mayGoOn)
                        .map(LiveLink::stored)
                        .toList();
            }
        }
        history.contacts.forEach(this::noteEnd);
        System.arraycopy(history.surcharges, 0, allowance.surcharges(), 0, history.surcharges.length);
        history.surcharges = problem.scenario().caps().isEmpty() ? new double[0] : allowance.surcharges();
        surveys = new Surveys<>(problem, moves, run.team(), this::framesNeededBy);
        while (ticks.firstStep(frame + 1) <= stepsDone() && !isDone()) {
            frame++;
        }
    }

    /** A fixed plan keeps to its own cross links. */
    private boolean mayGoOn(Contact inherited) {
        return !problem.backbone().isFixed()
                || !problem.network().isSatellite(inherited.to())
                || problem.backbone().contains(inherited.from(), inherited.to());
    }

    private void noteEnd(Contact contact) {
        allowance.spend(contact);
        Aiming aiming = problem.sight().aiming();
        if (aiming != null) {
            rests.set(problem.ports().of(contact, contact.from()), aiming.turns.after(contact, contact.from()));
            rests.set(problem.ports().of(contact, contact.to()), aiming.turns.after(contact, contact.to()));
        }
    }

    int stepsDone() {
        return history.bounds.size();
    }

    boolean isDone() {
        return frame == ticks.frames();
    }

    /**
     * Plans the frames whose surveys are ready, if any, and makes the next surveys.
     *
     * @param isLate given the share of the work that is done, says whether to hurry
     */
    void advance(String phase, DoublePredicate isLate) {
        surveys.extendFrom(frame, () -> {
            while (!isDone() && surveys.areReadyFor(frame)) {
                double done = (moves.openingWork() + (frame + 1.0) * ticks.perFrame())
                        / (moves.openingWork() + ticks.count());
                planFrame(() -> isLate.test(done));
            }
        });
        run.progress().report(phase, stepsDone(), problem.scenario().timeline().steps());
    }

    private int[] framesNeededBy(int planned) {
        Stream<Lookahead> decisions = Stream.concat(
                IntStream.range(0, ticks.perFrame()).mapToObj(i -> lookahead(planned * ticks.perFrame() + i, false)),
                planned == 0 ? Stream.of(lookahead(0, true)) : Stream.empty());
        return IntStream.concat(
                        IntStream.of(planned),
                        decisions.flatMapToInt(
                                ahead -> moves.layersToSurvey(ahead).map(ahead::frame)))
                .toArray();
    }

    private Lookahead lookahead(int tick, boolean isOpening) {
        return new Lookahead(problem, tick, isOpening, moves.farLayers());
    }

    private void planFrame(BooleanSupplier isLate) {
        int firstTick = frame * ticks.perFrame();
        List<StepIdeal> ideals = surveys.ideals(frame);
        int stepsPlanned = stepsDone() - ticks.firstStep(frame);
        int cutOff = stepsPlanned > 0 ? holdToEndOfFrame() : decideFrame(firstTick, isLate);
        // A fixed plan chooses to do with less, and a frame of several steps leaves out links that each could use.
        boolean isKnown = !problem.backbone().isFixed() && ideals.size() == 1;
        if (isKnown && cutOff > ideals.get(0).criteria().disconnected()) {
            // Those that are lost even if the terminals need no time are lost for want of terminals.
            StreamProblem atWill = problem.unrestrained();
            Mesh free = new Mesh(
                    atWill,
                    new Lookahead(atWill, firstTick, true, FarLayers.NONE),
                    new Allowance(atWill, 1),
                    List.of());
            cutOff = Math.min(cutOff, decide(free, -1, 0, isLate));
        }
        for (StepIdeal ideal : ideals.subList(stepsPlanned, ideals.size())) {
            int inIdeal = (int) ideal.criteria().disconnected();
            history.bounds.add(
                    new StepBound(ideal, ideal.floor(), false, isKnown ? Math.max(cutOff, inIdeal) : inIdeal));
        }
        problem.sight().forgetBefore(ticks.firstStep(++frame));
    }

    /** Returns the fewest satellites that any tick leaves without a route. */
    private int decideFrame(int firstTick, BooleanSupplier isLate) {
        int cutOff = Integer.MAX_VALUE;
        for (int stage = firstTick == 0 ? -1 : firstTick; stage < firstTick + ticks.perFrame(); stage++) {
            boolean isOpening = stage < 0;
            Lookahead ahead = lookahead(Math.max(0, stage), isOpening);
            allowance.open(ticks.startMillis(stage + 1));
            Mesh mesh = new Mesh(problem, ahead, allowance, history.live, rests);
            int lost = decide(mesh, stage, problem.tuning().effort() * (isOpening ? moves.openingWork() : 1), isLate);
            cutOff = isOpening ? cutOff : Math.min(cutOff, lost);
            endUnless(mesh::keeps, mesh.ahead.startMillis(0));
            history.live = mesh.links();
        }
        return cutOff;
    }

    private int decide(Mesh mesh, int stage, double effort, BooleanSupplier isLate) {
        PinnedLinks.addTo(mesh);
        if (problem.backbone().isFixed() || mesh.ahead.isOpening) {
            mesh.problem.backbone().addTo(mesh);
        }
        IntFunction<S> byLayer = layer -> surveys.of(mesh.ahead.frame(layer));
        return moves.decide(mesh, new MoveSet.Means<>(byLayer, Rng.derive(run.seed(), stage), effort, isLate));
    }

    /** A checkpoint may have been made on another grid, and end within a frame. The rest of that has no decision. */
    private int holdToEndOfFrame() {
        int end = ticks.firstStep(frame + 1);
        Predicate<LiveLink> lasts = link -> problem.sight().lostAt(link, stepsDone(), end) == end;
        endUnless(lasts, stepsDone() * problem.scenario().timeline().stepMillis());
        history.live = history.live.stream().filter(lasts).toList();
        return 0;
    }

    private void endUnless(Predicate<LiveLink> goesOn, long millis) {
        List<Contact> ended = contacts(history.live.stream().filter(goesOn.negate()), millis);
        ended.forEach(this::noteEnd);
        history.contacts.addAll(ended);
    }

    /** A link that never came up leaves no contact; nor does one that an early end of the horizon cuts too short. */
    private List<Contact> contacts(Stream<LiveLink> links, long endMillis) {
        return links.map(link -> link.contact(endMillis))
                .filter(contact -> problem.repointing().allows(problem.network(), contact))
                .toList();
    }

    /** The finished plan for the steps that are done. */
    Method.Outcome outcome() {
        Method.Outcome soFar = soFar();
        return stepsDone() == 0
                ? soFar
                : new Method.Outcome(
                        Finish.of(problem.scenario().withFirstSteps(stepsDone()), problem.repointing(), soFar.plan()),
                        soFar.bounds());
    }

    /** The contacts as they stand. */
    Method.Outcome soFar() {
        List<Contact> contacts = new ArrayList<>(history.contacts);
        contacts.addAll(contacts(
                history.live.stream(),
                stepsDone() * problem.scenario().timeline().stepMillis()));
        return new Method.Outcome(new Plan(contacts), List.copyOf(history.bounds));
    }
}
