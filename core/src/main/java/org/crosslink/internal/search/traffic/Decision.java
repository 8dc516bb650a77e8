package org.crosslink.internal.search.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Team;

/**
 * Chooses the links to take down and set up at one tick, by local search on the true objective.
 *
 * <p>Moves are drawn up and priced in batches, in parallel and against the same state. Those that pay are then priced
 * again and made in order, so the plan is the same on any number of threads.
 */
final class Decision {
    private static final int BATCH = 64;

    /** A spare link may draw traffic onto more hops. It is refused if that costs more than this share of a unit. */
    private static final double SPARE_TOLERANCE = 0.02;

    private static final double URGE_EXPONENT = 0.65;
    /** About that of a flow that holds a thirtieth of the demand and has a hop to lose. */
    private static final double UNSERVED_URGE = 0.1;

    private final Mesh mesh;
    private final Connectivity connectivity;
    private final long seed;

    Decision(Mesh mesh, long seed) {
        this.mesh = mesh;
        this.seed = seed;
        connectivity = new Connectivity(mesh);
    }

    /** Uses the idle terminals and keeps the network connected, without a look at the demand. */
    void patch(boolean opening) {
        Predicate<Move> always = move -> {
            mesh.make(move);
            return true;
        };
        Spares.fill(mesh, seed, always);
        if (opening) {
            Rotations.join(mesh, connectivity, seed);
        }
        connectivity.mend(always);
    }

    /**
     * Tries a number of moves.
     *
     * @param outOfTime asked before each batch
     */
    void improve(Routing routing, long moves, Team team, BooleanSupplier outOfTime) {
        Layer focus = routing.focus();
        List<Proposer> proposers = team.perMember(() -> new Proposer(mesh, focus, routing.pointsPerDetour));
        // What an average flow loses by a detour, which is the scale of most prices.
        double unit = routing.pointsPerDetour * mesh.window.secondsAhead() / focus.flows.size;
        long batches = (moves + BATCH - 1) / BATCH;
        double[] urges = {};
        for (long batch = 0; batch < batches && !outOfTime.getAsBoolean(); batch++) {
            if (batch % (1 + focus.flows.size / (4 * BATCH)) == 0) {
                urges = cumulativeUrges(focus, routing.pointsPerDetour);
            }
            // As in annealing, early moves may cost a little.
            double heat = unit * (batches - 1 - batch) / batches;
            tryBatch(routing, proposers, urges, heat, Rng.derive(seed, batch), team);
        }
        double tolerance = SPARE_TOLERANCE * unit;
        Spares.fill(mesh, seed, move -> makeIf(routing, move, routing.price(move) - move.wear() <= tolerance));
        connectivity.mend(move -> makeIf(routing, move, !routing.servesMore(move.wear() - routing.price(move))));
    }

    private static boolean makeIf(Routing routing, Move move, boolean pays) {
        if (pays) {
            routing.make(move);
        }
        return pays;
    }

    private void tryBatch(
            Routing routing, List<Proposer> proposers, double[] urges, double heat, long batchSeed, Team team) {
        Move[] moves = new Move[BATCH];
        double[] limits = new double[BATCH];
        team.forEach(BATCH, (i, member) -> {
            Rng rng = new Rng(Rng.derive(batchSeed, i));
            int found = Arrays.binarySearch(urges, rng.nextDouble() * urges[urges.length - 1]);
            Move move = proposers.get(member).propose(found < 0 ? ~found : found, rng.nextLong());
            limits[i] = heat * rng.nextDouble();
            moves[i] = !move.isEmpty() && routing.costsLess(move, limits[i], member) ? move : Move.empty();
        });
        for (int i = 0; i < BATCH; i++) {
            Move move = moves[i];
            if (!move.isEmpty() && mesh.allows(move)) {
                double price = routing.price(move);
                makeIf(routing, move, price < limits[i] && (routing.servesMore(price) || !connectivity.splits(move)));
            }
        }
    }

    /** Flows are drawn by what they could gain, evened out so that light ones have their turn. */
    private static double[] cumulativeUrges(Layer layer, double pointsPerDetour) {
        Flows flows = layer.flows;
        Graph graph = layer.sky.graph;
        double[] urges = new double[flows.size];
        double sum = 0;
        for (int flow = 0; flow < flows.size; flow++) {
            float[] toGoKm = layer.sky.toGoKm(flows.target[flow]);
            double farthestDownKm = layer.sky.farthestDownKm(flows.target[flow]);
            double least = Double.POSITIVE_INFINITY;
            for (int arc = graph.firstArc(flows.source[flow]); arc < graph.endArc(flows.source[flow]); arc++) {
                double km = toGoKm[graph.head(arc)];
                if (km < Double.POSITIVE_INFINITY) {
                    least = Math.min(
                            least,
                            flows.phi(flow, graph.floorKm(arc) + km, 1 + layer.sky.fewestHops(km, farthestDownKm)));
                }
            }
            if (least < Double.POSITIVE_INFINITY) {
                double detours = (layer.phi[flow] - least) / pointsPerDetour;
                sum += layer.serves(flow)
                        ? StrictMath.pow(flows.weight[flow] * Math.max(0, detours), URGE_EXPONENT)
                        : UNSERVED_URGE;
            }
            urges[flow] = sum;
        }
        return urges;
    }
}
