package org.crosslink;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.model.Network;
import org.jspecify.annotations.Nullable;

/** A link that is up from its start until just before its end: one row of {@code plan.csv}. Immutable. */
public final class Contact {
    private static final double FARTHEST_SECONDS = 1e18;

    private final String from;
    private final String to;
    private final String type;
    private final Duration start;
    private final Duration end;
    private final @Nullable String fromTerminal;
    private final @Nullable String toTerminal;

    private Contact(
            String from,
            String to,
            String type,
            Duration start,
            Duration end,
            @Nullable String fromTerminal,
            @Nullable String toTerminal) {
        this.from = from;
        this.to = to;
        this.type = type;
        this.start = start;
        this.end = end;
        this.fromTerminal = fromTerminal;
        this.toTerminal = toTerminal;
    }

    /**
     * One for an {@link ExistingPlan}, between two nodes in either order, with its times from the scenario's start. Nothing
     * is checked until that plan is used.
     */
    public static Contact of(String from, String to, String type, Duration start, Duration end) {
        return new Contact(
                Objects.requireNonNull(from),
                Objects.requireNonNull(to),
                Objects.requireNonNull(type),
                Objects.requireNonNull(start),
                Objects.requireNonNull(end),
                null,
                null);
    }

    /** A copy that names its real terminals. Where a contact names none, some are found for it. */
    public Contact withTerminals(String atFrom, String atTo) {
        return new Contact(from, to, type, start, end, Objects.requireNonNull(atFrom), Objects.requireNonNull(atTo));
    }

    static Contact of(org.crosslink.internal.model.Contact contact, Network network) {
        return new Contact(
                network.name(contact.from()),
                network.name(contact.to()),
                network.types().get(contact.type()),
                time(contact.startSeconds()),
                time(contact.endSeconds()),
                terminal(network, contact.from(), contact.fromTerminal()),
                terminal(network, contact.to(), contact.toTerminal()));
    }

    private static @Nullable String terminal(Network network, int node, int terminal) {
        return terminal == Network.NONE
                ? null
                : network.terminalsOf(node).get(terminal).name();
    }

    /** To the nanosecond of its decimal form, so 0.1 s is exact. A table may hold times beyond any duration, which are clipped. */
    static Duration time(double seconds) {
        BigDecimal exact = BigDecimal.valueOf(Math.max(-FARTHEST_SECONDS, Math.min(FARTHEST_SECONDS, seconds)))
                .setScale(9, RoundingMode.HALF_EVEN);
        return Duration.ofSeconds(
                exact.longValue(),
                exact.remainder(BigDecimal.ONE).movePointRight(9).longValue());
    }

    PlanTable.Row row() {
        return new PlanTable.Row(
                from,
                to,
                type,
                Scenario.seconds(start).doubleValue(),
                Scenario.seconds(end).doubleValue(),
                fromTerminal().orElse(""),
                toTerminal().orElse(""));
    }

    /** The name of one end, which in a {@link Plan} is always a satellite. A link has no direction. */
    public String from() {
        return from;
    }

    /** The name of the other end: a satellite or a station. */
    public String to() {
        return to;
    }

    /** The terminal type at both ends, such as {@code cross} or {@code down}. */
    public String type() {
        return type;
    }

    /** When the link comes up, from the scenario's start. Its terminals turn and acquire before that. */
    public Duration start() {
        return start;
    }

    /** When the link goes down, from the scenario's start. */
    public Duration end() {
        return end;
    }

    /** The name of the terminal at {@link #from}. In a {@link Plan}, it is empty unless the scenario has real terminals. */
    public Optional<String> fromTerminal() {
        return Optional.ofNullable(fromTerminal);
    }

    /** Likewise at {@link #to}. */
    public Optional<String> toTerminal() {
        return Optional.ofNullable(toTerminal);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Contact other
                && from.equals(other.from)
                && to.equals(other.to)
                && type.equals(other.type)
                && start.equals(other.start)
                && end.equals(other.end)
                && Objects.equals(fromTerminal, other.fromTerminal)
                && Objects.equals(toTerminal, other.toTerminal);
    }

    @Override
    public int hashCode() {
        return Objects.hash(from, to, type, start, end, fromTerminal, toTerminal);
    }

    @Override
    public String toString() {
        return label(from, fromTerminal) + " - " + label(to, toTerminal) + " (" + type + ", " + Scenario.text(start)
                + " to " + Scenario.text(end) + ")";
    }

    private static String label(String node, @Nullable String terminal) {
        return terminal == null ? node : node + " [" + terminal + "]";
    }
}
