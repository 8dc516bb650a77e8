package org.crosslink.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Store;

/**
 * The simple rule for delivery: each free antenna takes the fullest satellite that it can, and keeps it until that is empty
 * or out of sight. It uses no cross link, counts whole seconds, and knows no slews.
 */
final class FullestFirst {
    /** A station's terminal, and when its last contact ends. */
    private record Antenna(int station, int terminal, long freeSeconds) {}

    private record Choice(int satellite, int type, long upSeconds, double gbit) {}

    private final Scenario scenario;
    private final Network network;
    private final Sightlines[] lines;
    private final List<Contact> contacts = new ArrayList<>();

    // By satellite: when its last contact ends, and what it holds then.
    private final long[] freeSeconds;
    private final double[] heldGbit;

    private FullestFirst(Scenario scenario) {
        this.scenario = scenario;
        network = scenario.network();
        lines = IntStream.range(0, scenario.timeline().steps())
                .mapToObj(scenario.visibility()::at)
                .toArray(Sightlines[]::new);
        freeSeconds = new long[network.satellites()];
        heldGbit = IntStream.range(0, network.satellites())
                .mapToDouble(satellite -> scenario.data().store(satellite).storedGbit())
                .toArray();
    }

    static Plan plan(Scenario scenario) {
        return new FullestFirst(scenario).plan();
    }

    private Plan plan() {
        PriorityQueue<Antenna> antennas = new PriorityQueue<>(Comparator.comparingLong(Antenna::freeSeconds)
                .thenComparingInt(Antenna::station)
                .thenComparingInt(Antenna::terminal));
        for (int station = network.satellites(); station < network.linkable(); station++) {
            for (int terminal = 0; terminal < network.terminalsOf(station).size(); terminal++) {
                antennas.add(new Antenna(station, terminal, 0));
            }
        }
        while (!antennas.isEmpty()) {
            Antenna antenna = antennas.remove();
            long free = fullest(antenna).map(choice -> drain(antenna, choice)).orElse(antenna.freeSeconds() + 1);
            if (free < scenario.timeline().horizonSeconds()) {
                antennas.add(new Antenna(antenna.station(), antenna.terminal(), free));
            }
        }
        return new Plan(contacts);
    }

    private Optional<Choice> fullest(Antenna antenna) {
        List<Choice> choices = new ArrayList<>();
        for (int type = 0; type < network.types().size(); type++) {
            if ((network.serving(antenna.station(), type) >> antenna.terminal() & 1) == 0) {
                continue;
            }
            long aimed = antenna.freeSeconds() + DownPasses.transitionSeconds(scenario, type);
            long up = aimed + DownPasses.acquisitionSeconds(scenario, type);
            for (int satellite = 0; satellite < network.satellites(); satellite++) {
                if (freeSeconds[satellite] <= antenna.freeSeconds()
                        && network.terminals(satellite, type) > 0
                        && heldAt(satellite, up) > 0
                        && seesThroughout(Pair.of(satellite, antenna.station()), type, aimed, up)) {
                    choices.add(new Choice(satellite, type, up, heldAt(satellite, up)));
                }
            }
        }
        return choices.stream().max(Comparator.comparingDouble(Choice::gbit));
    }

    private double heldAt(int satellite, long seconds) {
        Store store = scenario.data().store(satellite);
        return Math.min(
                store.storageGbit(),
                heldGbit[satellite] + store.makesGbps() * (double) (seconds - freeSeconds[satellite]));
    }

    /** Makes the contact, and returns its end. */
    private long drain(Antenna antenna, Choice choice) {
        int pair = Pair.of(choice.satellite(), antenna.station());
        Store store = scenario.data().store(choice.satellite());
        double gbit = choice.gbit();
        long end = choice.upSeconds();
        for (; gbit > 0 && seesThroughout(pair, choice.type(), end, end); end++) {
            int step = stepAt(end);
            double mbps = scenario.data().rates().mbps(step, lines[step], lines[step].indexOf(pair), choice.type());
            gbit = Math.min(store.storageGbit(), gbit + store.makesGbps() - mbps / 1000);
        }
        heldGbit[choice.satellite()] = Math.max(0, gbit);
        freeSeconds[choice.satellite()] = end;
        contacts.add(new Contact(
                choice.satellite(), antenna.station(), choice.type(), (double) choice.upSeconds(), (double) end));
        return end;
    }

    /** The last second counts too. */
    private boolean seesThroughout(int pair, int type, long firstSecond, long lastSecond) {
        return IntStream.rangeClosed(stepAt(firstSecond), stepAt(lastSecond))
                .allMatch(step -> step < lines.length && lines[step].sees(pair, type));
    }

    private int stepAt(long seconds) {
        return (int) (seconds / scenario.timeline().stepSeconds());
    }
}
