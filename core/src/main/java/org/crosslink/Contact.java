package org.crosslink;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A link that is up from its start until just before its end: one row of {@code plan.csv}. Immutable. */
public final class Contact {
    private final String from;
    private final String to;
    private final String type;
    private final Duration start;
    private final Duration end;

    Contact(String from, String to, String type, Duration start, Duration end) {
        this.from = from;
        this.to = to;
        this.type = type;
        this.start = start;
        this.end = end;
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

    /** When the link comes up, from the scenario's start. Its terminals begin to turn one transition earlier. */
    public Duration start() {
        return start;
    }

    /** When the link goes down, from the scenario's start. */
    public Duration end() {
        return end;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Contact other
                && from.equals(other.from)
                && to.equals(other.to)
                && type.equals(other.type)
                && start.equals(other.start)
                && end.equals(other.end);
    }

    @Override
    public int hashCode() {
        return Objects.hash(from, to, type, start, end);
    }

    @Override
    public String toString() {
        return from + " - " + to + " (" + type + ", " + Scenario.text(start) + " to " + Scenario.text(end) + ")";
    }
}
