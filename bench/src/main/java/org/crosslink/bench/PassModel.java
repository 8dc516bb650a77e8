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
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.bench.DownPasses.Pass;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Store;
import org.jspecify.annotations.Nullable;

/**
 * Delivery without cross links as a model for CP-SAT, in whole seconds. Every node must have one terminal.
 *
 * <p>Each pass has an optional interval, or one for each contact that the hint has in it. An interval begins with its turn
 * and acquisition, and those of one node do not overlap. A satellite's come in a fixed order, and its storage is balanced from each to the next. The objective is
 * the volume, with a small bonus for each minute that a pass lies before the end.
 */
final class PassModel {
    /** The bonus of the earliest data is one part in this many of its worth. */
    private static final long VOLUME_OVER_WAIT = 10;

    /** A contact that a pass may have, and the hint's if it has one. */
    private record Chance(Pass pass, @Nullable Contact hinted) {
        double startSeconds() {
            return hinted == null ? (double) pass.firstSeconds() : hinted.startSeconds();
        }
    }

    private record Slot(Pass pass, BoolVar isUsed, IntVar start, IntVar length, IntVar end) {}

    private final Scenario scenario;

    /** The unit of volume: the greatest that divides what is made and sent in a second. Small domains suit the solver. */
    private final double unitMbit;

    private final CpModel model = new CpModel();
    private final LinearExprBuilder worth = LinearExpr.newBuilder();
    private final List<Slot> slots = new ArrayList<>();
    private final Map<Integer, List<IntervalVar>> intervalsByNode = new TreeMap<>();

    private PassModel(Scenario scenario, Plan hint) {
        this.scenario = scenario;
        List<Pass> passes = DownPasses.of(scenario);
        unitMbit = DoubleStream.concat(
                        passes.stream().mapToDouble(Pass::mbps),
                        scenario.data().stores().values().stream().mapToDouble(Store::makesMbps))
                .mapToObj(mbps -> BigInteger.valueOf((long) mbps))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .doubleValue();
        for (int satellite = 0; satellite < scenario.network().satellites(); satellite++) {
            int own = satellite;
            List<Slot> its = passes.stream()
                    .filter(pass -> pass.satellite() == own)
                    .flatMap(pass -> chances(pass, hint))
                    .sorted(Comparator.comparingDouble(Chance::startSeconds))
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
        PassModel passes = new PassModel(scenario, hint);
        passes.completeHint();
        CpSolver solver = new CpSolver();
        // Its neighbourhood searches find the better plans, and on few cores the rest of its portfolio starves them.
        solver.getParameters().setUseLnsOnly(true).setMaxTimeInSeconds(seconds);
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

    private static Stream<Chance> chances(Pass pass, Plan hint) {
        List<Chance> taken = hint.contacts().stream()
                .filter(contact -> contact.link() == Link.of(Pair.of(pass.satellite(), pass.station()), pass.type())
                        && contact.startSeconds() >= (double) pass.firstSeconds()
                        && contact.endSeconds() <= (double) pass.endSeconds())
                .map(contact -> new Chance(pass, contact))
                .toList();
        return taken.isEmpty() ? Stream.of(new Chance(pass, null)) : taken.stream();
    }

    private Slot slot(Chance chance) {
        Pass pass = chance.pass();
        long longest = pass.endSeconds() - pass.firstSeconds();
        BoolVar isUsed = model.newBoolVar("");
        IntVar start = model.newIntVar(pass.firstSeconds(), pass.endSeconds(), "");
        IntVar length = model.newIntVar(0, longest, "");
        IntVar end = model.newIntVar(pass.firstSeconds(), pass.endSeconds(), "");
        model.addEquality(end, LinearExpr.sum(new IntVar[] {start, length}));
        model.addGreaterOrEqual(length, isUsed);
        model.addLessOrEqual(length, LinearExpr.term(isUsed, longest));
        long lead = DownPasses.transitionSeconds(scenario, pass.type())
                + DownPasses.acquisitionSeconds(scenario, pass.type());
        IntervalVar held = model.newOptionalIntervalVar(
                LinearExpr.affine(start, 1, -lead), LinearExpr.affine(length, 1, lead), end, isUsed, "");
        for (int node : new int[] {pass.satellite(), pass.station()}) {
            intervalsByNode.computeIfAbsent(node, unused -> new ArrayList<>()).add(held);
        }
        Contact hinted = chance.hinted();
        model.addHint(isUsed, hinted != null);
        if (hinted != null) {
            model.addHint(start, (long) hinted.startSeconds());
            model.addHint(end, (long) hinted.endSeconds());
        }
        return new Slot(pass, isUsed, start, length, end);
    }

    /** What a satellite holds is at most what it held, and has made since, less what it has sent. The rest is lost. */
    private void balance(Store store, List<Slot> inOrder) {
        long horizon = scenario.timeline().horizonSeconds();
        long makes = units(store.makesMbps());
        long storage = units(1000 * Math.min(store.storageGbit(), store.offeredGbit((double) horizon)));
        LinearArgument held = LinearExpr.constant(units(1000 * store.storedGbit()));
        LinearArgument since = LinearExpr.constant(0);
        for (Slot slot : inOrder) {
            long rate = units(slot.pass().mbps());
            IntVar before = model.newIntVar(0, storage, "");
            IntVar sent = model.newIntVar(
                    0, rate * (slot.pass().endSeconds() - slot.pass().firstSeconds()), "");
            IntVar after = model.newIntVar(0, storage, "");
            model.addLessOrEqual(since, slot.start());
            model.addLessOrEqual(
                    before,
                    LinearExpr.newBuilder()
                            .add(held)
                            .addTerm(slot.start(), makes)
                            .addTerm(since, -makes));
            model.addLessOrEqual(sent, LinearExpr.term(slot.length(), rate));
            model.addLessOrEqual(
                    after,
                    LinearExpr.newBuilder()
                            .add(before)
                            .addTerm(slot.length(), makes)
                            .addTerm(sent, -1));
            worth.addTerm(
                    sent,
                    (VOLUME_OVER_WAIT * horizon + horizon - (long) slot.pass().middleSeconds()) / 60);
            held = after;
            since = slot.end();
        }
    }

    private long units(double mbit) {
        return (long) (mbit / unitMbit);
    }

    /** Has the solver fill in the volumes, since only a whole hint is sure to be used. */
    private void completeHint() {
        CpSolver solver = new CpSolver();
        solver.getParameters().setFixVariablesToTheirHintedValue(true).setMaxTimeInSeconds(30);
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
            throw new BenchException("CP-SAT found no plan: " + status + ". " + model.validate());
        }
        return solver.response();
    }
}
