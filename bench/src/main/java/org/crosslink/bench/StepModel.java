package org.crosslink.bench;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.StepLinks;

/**
 * One step's best configuration under all six criteria and the default weights, in CP-SAT. It uses none of
 * Crosslink's scoring.
 *
 * <p>The mean latency divides by the number of satellites with a route, so a first solve finds the most that can have
 * one, and that number is then fixed. This is exact when the other five criteria together cost less than one
 * satellite, which is checked. Each satellite's route is a unit flow. Components are the sources of a flow that must
 * feed every node. {@link WeakPoints} adds cut links and cut satellites lazily.
 */
final class StepModel {
    /** Lengths are whole metres, so a score can be off by this much. */
    static final double TOLERANCE = 2e-3;

    private static final double METRES_PER_MS = 299_792.458;
    private static final Weights WEIGHTS = Weights.DEFAULT;

    /** A pair that can be joined, by any type or over the ground. */
    record Edge(int a, int b, long metres, BoolVar up) {}

    /** A lower bound on the best score, which is that score if it is proved. */
    record Answer(double bound, boolean proved) {}

    private final CpModel model = new CpModel();
    private final Network network;
    private final List<Edge> edges = new ArrayList<>();
    private final BoolVar[] hasRoute;

    StepModel(Network network, StepLinks links) {
        this.network = network;
        hasRoute = booleans(network.linkable());
        addLinks(links);
    }

    Answer solve(int workers, double limitSeconds) {
        long deadline = System.nanoTime() + Math.round(limitSeconds * 1e9);
        CpSolver solver = new CpSolver();
        // The full linear relaxation is what makes a flow model tight.
        solver.getParameters().setNumWorkers(workers).setLinearizationLevel(2);

        IntVar[] routeMetres = IntStream.range(0, network.satellites())
                .mapToObj(this::addRoute)
                .toArray(IntVar[]::new);
        LinearExpr routed = LinearExpr.sum(Arrays.copyOf(hasRoute, network.satellites()));
        model.maximize(routed);
        if (!isSolved(solver, deadline)) {
            return new Answer(0, false);
        }
        long reached = solver.value(routed);
        model.addEquality(routed, reached);
        double lost = WEIGHTS.disconnected() * (double) (network.satellites() - reached);

        WeakPoints weakPoints = new WeakPoints(model, network, edges);
        minimise(routeMetres, reached, weakPoints);
        double rest = 0;
        do {
            boolean solved = isSolved(solver, deadline);
            rest = Math.max(rest, solver.bestObjectiveBound());
            if (!solved || rest >= WEIGHTS.disconnected()) {
                return new Answer(lost + Math.min(rest, WEIGHTS.disconnected()), false);
            }
        } while (weakPoints.chargeUncounted(solver));
        return new Answer(lost + solver.objectiveValue(), true);
    }

    private boolean isSolved(CpSolver solver, long deadline) {
        solver.getParameters().setMaxTimeInSeconds(Math.max(0, (deadline - System.nanoTime()) / 1e9));
        CpSolverStatus status = solver.solve(model);
        if (status == CpSolverStatus.INFEASIBLE || status == CpSolverStatus.MODEL_INVALID) {
            throw new BenchException("the step's model is " + status + ": " + model.validate());
        }
        return status == CpSolverStatus.OPTIMAL;
    }

    private void addLinks(StepLinks links) {
        BoolVar[] chosen = booleans(links.size());
        LinearExprBuilder[] held = sums(network.ports());
        for (int link = 0; link < links.size(); link++) {
            held[links.fromPort(link)].add(chosen[link]);
            held[links.toPort(link)].add(chosen[link]);
            int first = links.firstOfPair(link);
            if (link + 1 == links.size() || links.firstOfPair(link + 1) != first) {
                LinearExpr anyType = LinearExpr.sum(Arrays.copyOfRange(chosen, first, link + 1));
                addEdge(links.from(link), links.to(link), links.lengthMm(link), anyType);
            }
        }
        for (int port = 0; port < held.length; port++) {
            model.addLessOrEqual(held[port], network.terminalsAt(port));
        }
        for (int i = 0; i < links.terrestrialLinks(); i++) {
            int pair = links.terrestrialPair(i);
            addEdge(Pair.low(pair), Pair.high(pair), links.terrestrialLengthMm(i), LinearExpr.constant(1));
        }
    }

    private void addEdge(int a, int b, long lengthMm, LinearExpr isUp) {
        BoolVar up = model.newBoolVar("");
        model.addEquality(up, isUp);
        edges.add(new Edge(a, b, Math.round(lengthMm / 1000.0), up));
    }

    /** Sends one unit from a satellite to the main station if it has a route, and returns the route's length. */
    private IntVar addRoute(int satellite) {
        LinearExprBuilder[] outflow = sums(network.linkable());
        LinearExprBuilder metres = LinearExpr.newBuilder();
        for (Edge edge : edges) {
            BoolVar[] ways = booleans(2);
            model.addLessOrEqual(LinearExpr.sum(ways), edge.up());
            outflow[edge.a()].add(ways[0]).addTerm(ways[1], -1);
            outflow[edge.b()].add(ways[1]).addTerm(ways[0], -1);
            metres.addTerm(ways[0], edge.metres()).addTerm(ways[1], edge.metres());
        }
        outflow[satellite].addTerm(hasRoute[satellite], -1);
        outflow[network.mainStation()].add(hasRoute[satellite]);
        Arrays.stream(outflow).forEach(balance -> model.addEquality(balance, 0));
        IntVar length = length();
        model.addEquality(length, metres);
        return length;
    }

    /** Returns a variable that is at least the number of components. */
    private IntVar addComponents() {
        int nodes = network.linkable();
        LinearExprBuilder[] outflow = sums(nodes);
        for (Edge edge : edges) {
            IntVar flow = model.newIntVar(-nodes, nodes, "");
            model.addEquality(flow, 0).onlyEnforceIf(edge.up().not());
            outflow[edge.a()].add(flow);
            outflow[edge.b()].addTerm(flow, -1);
        }
        BoolVar[] isSource = booleans(nodes);
        for (int node = 0; node < nodes; node++) {
            model.addLessOrEqual(outflow[node], LinearExpr.affine(isSource[node], nodes, -1));
        }
        model.addEquality(isSource[network.mainStation()], 1);
        IntVar components = model.newIntVar(1, nodes, "");
        model.addEquality(components, LinearExpr.sum(isSource));
        return components;
    }

    private void minimise(IntVar[] routeMetres, long reached, WeakPoints weakPoints) {
        IntVar longest = length();
        Arrays.stream(routeMetres).forEach(metres -> model.addGreaterOrEqual(longest, metres));
        IntVar total = model.newIntVar(0, routeMetres.length * allMetres(), "");
        model.addEquality(total, LinearExpr.sum(routeMetres));
        IntVar[] criteria = {addComponents(), longest, total, weakPoints.cutLinks(), weakPoints.cutSatellites()};
        double[] weights = {
            WEIGHTS.components(),
            WEIGHTS.maxLatencyMs() / METRES_PER_MS,
            WEIGHTS.avgLatencyMs() / METRES_PER_MS / (double) Math.max(1, reached),
            WEIGHTS.cutLinks(),
            WEIGHTS.cutSatellites()
        };
        model.minimize(DoubleLinearExpr.weightedSum(criteria, weights));
    }

    private IntVar length() {
        return model.newIntVar(0, allMetres(), "");
    }

    private long allMetres() {
        return edges.stream().mapToLong(Edge::metres).sum();
    }

    private BoolVar[] booleans(int count) {
        return Stream.generate(() -> model.newBoolVar("")).limit(count).toArray(BoolVar[]::new);
    }

    static LinearExprBuilder[] sums(int count) {
        return Stream.generate(LinearExpr::newBuilder).limit(count).toArray(LinearExprBuilder[]::new);
    }
}
