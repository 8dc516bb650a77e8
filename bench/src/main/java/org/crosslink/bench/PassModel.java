package org.crosslink.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crosslink.bench.DownPasses.Pass;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Store;

/**
 * Delivery without cross links as a model for CP-SAT, in seconds and Mbit. Every node must have one terminal.
 *
 * <p>Each pass has an optional interval, which begins with its turn and acquisition. Those of one node do not overlap. A
 * satellite's passes come in the order of their middles, and its storage is balanced from each to the next. The objective is
 * the volume, with a small bonus for each minute that a pass lies before the end.
 */
final class PassModel {
    /** The bonus of the earliest data is one part in this many of its worth. */
    private static final long VOLUME_OVER_WAIT = 10;

    /** CP-SAT's usual portfolio, with its neighbourhood searches, needs so many. They share the cores. */
    private static final int WORKERS = 8;

    private record Slot(Pass pass, BoolVar isUsed, IntVar start, IntVar length, IntVar end) {}

    private final Scenario scenario;
    private final CpModel model = new CpModel();
    private final LinearExprBuilder worth = LinearExpr.newBuilder();
    private final List<Slot> slots = new ArrayList<>();
    private final Map<Integer, List<IntervalVar>> intervalsByNode = new TreeMap<>();

    private PassModel(Scenario scenario) {
        this.scenario = scenario;
        List<Pass> passes = DownPasses.of(scenario);
        for (int satellite = 0; satellite < scenario.network().satellites(); satellite++) {
            int own = satellite;
            List<Slot> its = passes.stream()
                    .filter(pass -> pass.satellite() == own)
                    .map(this::slot)
                    .toList();
            balance(scenario.data().store(satellite), its);
            slots.addAll(its);
        }
        intervalsByNode.values().forEach(model::addNoOverlap);
        model.maximize(worth);
    }

    /** The best plan that is found in the time, starting from a legal one. */
    static Plan solve(Scenario scenario, Plan hint, double seconds) {
        Loader.loadNativeLibraries();
        PassModel passes = new PassModel(scenario);
        passes.hint(hint);
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(WORKERS).setMaxTimeInSeconds(seconds);
        passes.requireSolved(solver);
        return new Plan(passes.slots.stream()
                .filter(slot -> solver.booleanValue(slot.isUsed()))
                .map(slot -> new Contact(
                        slot.pass().satellite(),
                        slot.pass().station(),
                        slot.pass().type(),
                        (double) solver.value(slot.start()),
                        (double) solver.value(slot.end())))
                .toList());
    }

    private Slot slot(Pass pass) {
        long longest = pass.endSeconds() - pass.firstSeconds();
        BoolVar isUsed = model.newBoolVar("");
        IntVar start = model.newIntVar(pass.firstSeconds(), pass.endSeconds(), "");
        IntVar length = model.newIntVar(0, longest, "");
        IntVar end = model.newIntVar(pass.firstSeconds(), pass.endSeconds(), "");
        model.addEquality(end, LinearExpr.sum(new IntVar[] {start, length}));
        model.addGreaterOrEqual(length, isUsed);
        model.addLessOrEqual(length, LinearExpr.term(isUsed, longest));
        long lead =
                DownPasses.transitionSeconds(scenario, pass.type()) + DownPasses.acquisitionSeconds(scenario, pass.type());
        IntervalVar held = model.newOptionalIntervalVar(
                LinearExpr.affine(start, 1, -lead), LinearExpr.affine(length, 1, lead), end, isUsed, "");
        for (int node : new int[] {pass.satellite(), pass.station()}) {
            intervalsByNode.computeIfAbsent(node, unused -> new ArrayList<>()).add(held);
        }
        return new Slot(pass, isUsed, start, length, end);
    }

    /** What a satellite holds is at most what it held, and has made since, less what it has sent. The rest is lost. */
    private void balance(Store store, List<Slot> inOrder) {
        long horizon = scenario.timeline().horizonSeconds();
        long makes = (long) store.makesMbps();
        long storage = (long) (1000 * Math.min(store.storageGbit(), store.offeredGbit((double) horizon)));
        LinearArgument held = LinearExpr.constant((long) (1000 * store.storedGbit()));
        LinearArgument since = LinearExpr.constant(0);
        for (Slot slot : inOrder) {
            long rate = (long) slot.pass().mbps();
            IntVar before = model.newIntVar(0, storage, "");
            IntVar sent = model.newIntVar(0, rate * (slot.pass().endSeconds() - slot.pass().firstSeconds()), "");
            IntVar after = model.newIntVar(0, storage, "");
            model.addLessOrEqual(since, slot.start());
            model.addLessOrEqual(
                    before, LinearExpr.newBuilder().add(held).addTerm(slot.start(), makes).addTerm(since, -makes));
            model.addLessOrEqual(sent, LinearExpr.term(slot.length(), rate));
            model.addLessOrEqual(
                    after, LinearExpr.newBuilder().add(before).addTerm(slot.length(), makes).addTerm(sent, -1));
            worth.addTerm(sent, (VOLUME_OVER_WAIT * horizon + horizon - (long) slot.pass().middleSeconds()) / 60);
            held = after;
            since = slot.end();
        }
    }

    /** Takes each pass's longest contact, and has the solver fill in the volumes, since only a whole hint is sure to be used. */
    private void hint(Plan plan) {
        long lastEnd = 0;
        int lastSatellite = Network.NONE;
        for (Slot slot : slots) {
            Pass pass = slot.pass();
            long since = pass.satellite() == lastSatellite ? lastEnd : 0;
            Optional<Contact> longest = plan.contacts().stream()
                    .filter(contact -> contact.link() == Link.of(Pair.of(pass.satellite(), pass.station()), pass.type())
                            && contact.startSeconds() >= (double) Math.max(since, pass.firstSeconds())
                            && contact.endSeconds() <= (double) pass.endSeconds())
                    .max(Comparator.comparingDouble(contact -> contact.endSeconds() - contact.startSeconds()));
            model.addHint(slot.isUsed(), longest.isPresent());
            longest.ifPresent(contact -> {
                model.addHint(slot.start(), (long) contact.startSeconds());
                model.addHint(slot.end(), (long) contact.endSeconds());
            });
            lastEnd = longest.map(contact -> (long) contact.endSeconds()).orElse(Math.max(since, pass.firstSeconds()));
            lastSatellite = pass.satellite();
        }
        CpSolver solver = new CpSolver();
        solver.getParameters().setFixVariablesToTheirHintedValue(true).setNumWorkers(WORKERS).setMaxTimeInSeconds(10);
        CpSolverResponse whole = requireSolved(solver);
        model.clearHints();
        model.getBuilder()
                .getSolutionHintBuilder()
                .addAllVars(IntStream.range(0, whole.getSolutionCount()).boxed().toList())
                .addAllValues(whole.getSolutionList());
    }

    private CpSolverResponse requireSolved(CpSolver solver) {
        CpSolverStatus status = solver.solve(model);
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            throw new Failure("CP-SAT found no plan: " + status + ". " + model.validate());
        }
        return solver.response();
    }
}
