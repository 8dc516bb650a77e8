package org.crosslink.internal.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Terminal;

/**
 * A plan knows a terminal by its name and the contact's type, so no two of a node that serve one type may share a name.
 *
 * @param counted how many terminals the node has of each type that names none; they are 1, 2 and so on
 * @param named its other terminals so far, which the caller may add to
 */
public record TerminalClash(Map<String, Integer> counted, List<Terminal> named) {
    public static boolean isNumber(String name) {
        return name.matches("[1-9]\\d{0,8}");
    }

    public void check(Terminal terminal, Place place) {
        Optional<String> type = sharedType(terminal);
        if (type.isPresent()) {
            throw place.error(
                    "two terminals named " + Place.quote(terminal.name()) + " serve the type "
                            + Place.quote(type.get()),
                    "Give each its own name."
                            + (isNumber(terminal.name()) ? " Counted terminals are named 1, 2 and so on." : ""));
        }
    }

    /** The terminal under the lowest number that is free. */
    public Terminal numbered(Terminal terminal) {
        for (int number = 1; ; number++) {
            Terminal renamed =
                    new Terminal(Integer.toString(number), terminal.type(), terminal.also(), terminal.field());
            if (sharedType(renamed).isEmpty()) {
                return renamed;
            }
        }
    }

    private Optional<String> sharedType(Terminal terminal) {
        String name = terminal.name();
        int number = isNumber(name) ? Integer.parseInt(name) : Integer.MAX_VALUE;
        return Stream.concat(Stream.of(terminal.type()), terminal.also().stream())
                .filter(type -> number <= counted.getOrDefault(type, 0)
                        || named.stream().anyMatch(other -> other.name().equals(name) && other.serves(type)))
                .findFirst();
    }
}
