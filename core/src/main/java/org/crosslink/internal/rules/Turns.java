package org.crosslink.internal.rules;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * The time that a real terminal needs between two contacts. The times are those of the later contact's type.
 *
 * <pre>
 * | up, to B | transition + angle / slew | acquisition | up, to C |
 *              needs no line of sight      needs one
 * </pre>
 *
 * The angle runs from the direction at the end of the one contact to that at the start of the next acquisition.
 */
public final class Turns {
    /** Every direction of a scenario in which angles take no time. */
    private static final Direction AHEAD = Direction.toward(0, 0);

    /**
     * When a terminal was free to turn, and where it pointed then.
     *
     * @param aim null if it could point anywhere by then
     */
    public record Rest(long millis, @Nullable Direction aim) {
        /** That of a terminal before its first contact: what lies before time 0 is free. */
        public static final Rest UNUSED = new Rest(Long.MIN_VALUE / 2, null);
    }

    private final Network network;
    private final @Nullable Pointing pointing;

    /** By node and terminal; empty where angles take no time. */
    private final FieldOfRegard[][] fields;

    // By type.
    private final long[] transitionMillis;
    private final long[] acquisitionMillis;
    private final double[] millisPerDeg;
    private final long[] longestMillis;

    public Turns(Scenario scenario) {
        network = scenario.network();
        RealTerminals real = scenario.realTerminals();
        pointing = real.slewDegPerSecondByName().isEmpty() ? null : real.pointing();
        transitionMillis = scenario.transitions().millisByType(network);
        acquisitionMillis = real.acquisition().millisByType(network);
        millisPerDeg = network.types().stream()
                .mapToDouble(type -> 1000 / real.slewDegPerSecond(type))
                .toArray();
        fields = IntStream.range(0, pointing == null ? 0 : network.linkable())
                .mapToObj(node ->
                        network.terminalsOf(node).stream().map(Terminal::field).toArray(FieldOfRegard[]::new))
                .toArray(FieldOfRegard[][]::new);
        longestMillis = IntStream.range(0, millisPerDeg.length)
                .mapToLong(
                        type -> shortestMillis(type) + (pointing == null ? 0 : slewMillis(type, widestSlewDeg(type))))
                .toArray();
    }

    private double widestSlewDeg(int type) {
        String name = network.types().get(type);
        return IntStream.range(0, network.linkable())
                .filter(node -> network.terminals(node, type) > 0)
                .boxed()
                .flatMap(node -> network.terminalsOf(node).stream())
                .filter(terminal -> terminal.serves(name))
                .mapToDouble(terminal -> terminal.field().widestSlewDeg())
                .max()
                .orElse(0);
    }

    public long acquisitionMillis(int type) {
        return acquisitionMillis[type];
    }

    /** From the end of one contact to the start of the next, where the angle is 0. */
    public long shortestMillis(int type) {
        return transitionMillis[type] + acquisitionMillis[type];
    }

    /** Likewise, for the widest slew of any terminal. */
    public long longestMillis(int type) {
        return longestMillis[type];
    }

    /** Rounded up. */
    long slewMillis(int type, double degrees) {
        return (long) Math.ceil(millisPerDeg[type] * degrees);
    }

    /** Where a node's terminal points while it follows another node, as far as a slew's time depends on that. */
    public Direction aim(int node, int other, long millis) {
        return pointing == null ? AHEAD : pointing.direction(node, other, millis / 1000.0);
    }

    /** The rest that a contact leaves at one of its ends. */
    public Rest after(Contact contact, int node) {
        return new Rest(contact.endMillis(), aim(node, contact.otherEnd(node), contact.endMillis()));
    }

    /** The time from the end of one contact to the start of the next. A direction that is unknown counts as the worst. */
    public long neededMillis(int node, int terminal, int type, Direction from, Direction to) {
        double degrees = pointing == null ? 0 : fields[node][terminal].slewDeg(from, to);
        return Double.isNaN(degrees) ? longestMillis[type] : shortestMillis(type) + slewMillis(type, degrees);
    }

    /** Those of some terminals that have the time to turn from their rests, for a contact that starts at a time. */
    public long ready(int node, long terminals, IntFunction<Rest> rests, int other, int type, long startMillis) {
        long ready = 0;
        Direction to = null;
        for (long left = terminals; left != 0; left &= left - 1) {
            int terminal = Long.numberOfTrailingZeros(left);
            Rest rest = rests.apply(terminal);
            Direction from = rest.aim();
            long spareMillis = startMillis - rest.millis();
            boolean fits = spareMillis >= shortestMillis(type);
            if (fits && from != null && spareMillis < longestMillis[type]) {
                to = to == null ? aim(node, other, startMillis - acquisitionMillis[type]) : to;
                fits = spareMillis >= neededMillis(node, terminal, type, from, to);
            }
            ready |= fits ? 1L << terminal : 0;
        }
        return ready;
    }

    /** Whether the terminal at one end of a contact has the time to turn to it from a rest. */
    public boolean isReady(Contact contact, int node, Rest rest) {
        return ready(
                        node,
                        1L << contact.terminalAt(node),
                        terminal -> rest,
                        contact.otherEnd(node),
                        contact.type(),
                        contact.startMillis())
                != 0;
    }
}
