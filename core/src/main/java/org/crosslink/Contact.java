package org.crosslink;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A link that is up from its start until just before its end: one row of {@code plan.csv}. Immutable. */
public final class Contact {
    private final String from;
    private final String to;
    private final String type;
    private final Duration start;
    private final Duration end;
    private final @Nullable String fromTerminal;
    private final @Nullable String toTerminal;

    Contact(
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

    /** The name of one end, which is always a satellite. A link has no direction. */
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

    /** The name of the terminal at {@link #from}. It is empty unless the scenario has real terminals. */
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
