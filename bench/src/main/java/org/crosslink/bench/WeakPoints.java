package org.crosslink.bench;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.crosslink.bench.StepModel.Edge;
import org.crosslink.internal.model.Network;

/**
 * Cut links and cut satellites in a {@link StepModel}. A link is a cut link if it alone leaves some set of nodes, and
 * a satellite is cut if it alone joins some set to another node. There is a clause for each set, so all but those of
 * single nodes are added only when a solution breaks them.
 */
final class WeakPoints {
    private final CpModel model;
    private final List<Edge> edges;
    private final BoolVar[] isCutLink;
    private final BoolVar[] isCutSatellite;

    WeakPoints(CpModel model, Network network, List<Edge> edges) {
        this.model = model;
        this.edges = edges;
        isCutLink = edges.stream().map(edge -> model.newBoolVar("")).toArray(BoolVar[]::new);
        isCutSatellite = IntStream.range(0, network.satellites())
                .mapToObj(satellite -> model.newBoolVar(""))
                .toArray(BoolVar[]::new);
        for (int node = 0; node < network.linkable(); node++) {
            chargeLinks(Set.of(node));
        }
    }

    IntVar cutLinks() {
        return count(isCutLink);
    }

    IntVar cutSatellites() {
        return count(isCutSatellite);
    }

    private IntVar count(BoolVar[] flags) {
        IntVar count = model.newIntVar(0, flags.length, "");
        model.addEquality(count, LinearExpr.sum(flags));
        return count;
    }

    /** Adds clauses for the weak points that the last solution has but did not pay for. False if there are none. */
    boolean chargeUncounted(CpSolver solver) {
        List<Edge> up =
                edges.stream().filter(edge -> solver.booleanValue(edge.up())).toList();
        boolean found = false;
        for (Edge edge : up) {
            Set<Integer> side = reach(
                    edge.a(), up.stream().filter(other -> !other.equals(edge)).toList());
            if (!side.contains(edge.b()) && !solver.booleanValue(isCutLink[edges.indexOf(edge)])) {
                chargeLinks(side);
                found = true;
            }
        }
        for (int satellite = 0; satellite < isCutSatellite.length; satellite++) {
            found |= !solver.booleanValue(isCutSatellite[satellite]) && chargeIfCut(satellite, up);
        }
        return found;
    }

    private void chargeLinks(Set<Integer> side) {
        List<Edge> leaving = edges.stream().filter(edge -> leaves(edge, side)).toList();
        for (Edge edge : leaving) {
            List<Literal> clause = new ArrayList<>(List.of(isCutLink[edges.indexOf(edge)]));
            leaving.forEach(other -> clause.add(other.equals(edge) ? other.up().not() : other.up()));
            model.addBoolOr(clause);
        }
    }

    private boolean chargeIfCut(int satellite, List<Edge> up) {
        List<Integer> neighbours =
                at(satellite, up).stream().map(edge -> farEnd(edge, satellite)).toList();
        List<Edge> without =
                up.stream().filter(edge -> !touches(edge, satellite)).toList();
        List<Set<Integer>> sides =
                neighbours.stream().map(node -> reach(node, without)).distinct().toList();
        if (sides.size() < 2) {
            return false;
        }
        sides.forEach(side -> chargeSatellite(satellite, side));
        return true;
    }

    private void chargeSatellite(int satellite, Set<Integer> side) {
        List<Literal> cutOrBypassed = new ArrayList<>(List.of(isCutSatellite[satellite]));
        edges.stream()
                .filter(edge -> leaves(edge, side) && !touches(edge, satellite))
                .forEach(edge -> cutOrBypassed.add(edge.up()));
        for (Edge inward : at(satellite, edges)) {
            for (Edge outward : at(satellite, edges)) {
                if (leaves(inward, side) && !leaves(outward, side)) {
                    model.addBoolOr(cutOrBypassed).onlyEnforceIf(new Literal[] {inward.up(), outward.up()});
                }
            }
        }
    }

    private static Set<Integer> reach(int start, List<Edge> over) {
        Set<Integer> side = new HashSet<>(Set.of(start));
        for (int before = 0; before < side.size(); ) {
            before = side.size();
            for (Edge edge : over) {
                if (leaves(edge, side)) {
                    side.addAll(List.of(edge.a(), edge.b()));
                }
            }
        }
        return side;
    }

    private static List<Edge> at(int node, List<Edge> among) {
        return among.stream().filter(edge -> touches(edge, node)).toList();
    }

    private static boolean touches(Edge edge, int node) {
        return edge.a() == node || edge.b() == node;
    }

    private static int farEnd(Edge edge, int node) {
        return edge.a() + edge.b() - node;
    }

    private static boolean leaves(Edge edge, Set<Integer> side) {
        return side.contains(edge.a()) != side.contains(edge.b());
    }
}
