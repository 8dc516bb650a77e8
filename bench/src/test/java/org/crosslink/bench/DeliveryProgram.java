package org.crosslink.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Store;

/** What a plan delivers, as a linear program for GLOP, with a row for every satellite between any two changes. */
final class DeliveryProgram {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    record Optimum(double deliveredGbit, double meanWaitSeconds, double lostGbit) {}

    private record Arrival(MPVariable gbit, double seconds) {}

    private final MPSolver solver = MPSolver.createSolver("GLOP");
    private final List<Arrival> arrivals = new ArrayList<>();
    private final List<MPVariable> losses = new ArrayList<>();
    private final Scenario scenario;
    private final Network network;

    /** By satellite, what it holds after the latest stretch. */
    private final MPVariable[] held;

    private DeliveryProgram(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        network = scenario.network();
        held = IntStream.range(0, network.satellites())
                .mapToDouble(satellite -> scenario.data().store(satellite).storedGbit())
                .mapToObj(gbit -> solver.makeNumVar(gbit, gbit, ""))
                .toArray(MPVariable[]::new);
        double[] changes = DoubleStream.concat(
                        IntStream.rangeClosed(0, scenario.timeline().steps()).mapToDouble(step ->
                                (double) scenario.timeline().secondsAt(step)),
                        plan.contacts().stream()
                                .flatMapToDouble(each -> DoubleStream.of(each.startSeconds(), each.endSeconds())))
                .distinct()
                .sorted()
                .toArray();
        for (int i = 0; i + 1 < changes.length; i++) {
            addStretch(plan, changes[i], changes[i + 1]);
        }
    }

    static Optimum solve(Scenario scenario, Plan plan) {
        Loader.loadNativeLibraries();
        DeliveryProgram program = new DeliveryProgram(scenario, plan);
        try {
            return program.solve();
        } finally {
            program.solver.delete();
        }
    }

    /** What a satellite makes equals what it sends, loses and keeps, less what it receives and had. */
    private void addStretch(Plan plan, double start, double end) {
        MPConstraint[] balance = new MPConstraint[held.length];
        for (int satellite = 0; satellite < held.length; satellite++) {
            Store store = scenario.data().store(satellite);
            double made = store.makesMbps() / 1000 * (end - start);
            balance[satellite] = solver.makeConstraint(made, made);
            balance[satellite].setCoefficient(held[satellite], -1);
            held[satellite] = sent(balance[satellite], store.storageGbit());
            losses.add(sent(balance[satellite], UNLIMITED));
        }
        int step = (int) (start / scenario.timeline().stepSeconds());
        Sightlines lines = scenario.visibility().at(step);
        for (Contact contact :
                plan.contacts().stream().filter(each -> each.isUpAt(start)).toList()) {
            double mbps = scenario.data().rates().mbps(step, lines, lines.indexOf(contact.pair()), contact.type());
            MPConstraint capacity = solver.makeConstraint(0, mbps / 1000 * (end - start));
            for (int sender : new int[] {contact.from(), contact.to()}) {
                int receiver = contact.otherEnd(sender);
                if (network.isSatellite(sender) && network.isRelay(receiver)) {
                    MPVariable gbit = sent(balance[sender], UNLIMITED);
                    capacity.setCoefficient(gbit, 1);
                    if (network.isSatellite(receiver)) {
                        balance[receiver].setCoefficient(gbit, -1);
                    } else {
                        arrivals.add(new Arrival(gbit, (start + end) / 2));
                    }
                }
            }
        }
    }

    private MPVariable sent(MPConstraint balance, double mostGbit) {
        MPVariable gbit = solver.makeNumVar(0, mostGbit, "");
        balance.setCoefficient(gbit, 1);
        return gbit;
    }

    /** The volume first; then, at that volume, the wait and the loss. */
    private Optimum solve() {
        double horizon = (double) scenario.timeline().horizonSeconds();
        arrivals.forEach(arrival -> solver.objective().setCoefficient(arrival.gbit(), 1));
        double delivered = maximum();
        MPConstraint volume = solver.makeConstraint(delivered - 1e-9, UNLIMITED);
        arrivals.forEach(arrival -> volume.setCoefficient(arrival.gbit(), 1));

        arrivals.forEach(arrival -> solver.objective().setCoefficient(arrival.gbit(), horizon - arrival.seconds()));
        double waited = -maximum();
        double offered = 0;
        for (Store store : scenario.data().stores().values()) {
            double made = store.makesMbps() / 1000 * horizon;
            offered += store.storedGbit() + made;
            waited += (store.storedGbit() + made / 2) * horizon;
        }

        losses.forEach(loss -> solver.objective().setCoefficient(loss, -1));
        return new Optimum(delivered, offered == 0 ? 0 : waited / offered, -maximum());
    }

    /** It leaves the objective empty. */
    private double maximum() {
        solver.objective().setMaximization();
        assertThat(solver.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
        double value = solver.objective().value();
        solver.objective().clear();
        return value;
    }
}
