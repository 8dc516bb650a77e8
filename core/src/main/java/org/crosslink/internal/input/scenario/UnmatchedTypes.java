package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;

/** The warning about satellites that no chain of matching terminal types joins to a station, wherever they fly. */
final class UnmatchedTypes {
    private UnmatchedTypes() {}

    static Optional<String> warning(Network network) {
        // Sites need no terminals, so with them a satellite can be of use without a station.
        if (network.stations() == 0 || network.nodes().size() > network.linkable()) {
            return Optional.empty();
        }
        int offered = IntStream.range(network.satellites(), network.linkable())
                .map(network::typesCarried)
                .reduce(0, (a, b) -> a | b);
        List<Integer> apart =
                new ArrayList<>(IntStream.range(0, network.satellites()).boxed().toList());
        int before;
        do {
            before = offered;
            int known = offered;
            for (int satellite : apart) {
                if ((network.typesCarried(satellite) & known) != 0 && network.isRelay(satellite)) {
                    offered |= crossTypes(network, satellite);
                }
            }
            apart.removeIf(satellite -> (network.typesCarried(satellite) & known) != 0);
        } while (offered != before);
        if (apart.isEmpty()) {
            return Optional.empty();
        }
        int first = apart.get(0);
        return Optional.of("satellite " + Place.quote(network.name(first))
                + (apart.size() > 1 ? " and " + (apart.size() - 1) + " more" : "")
                + " can never reach a station, for want of a matching terminal type: "
                + Place.quote(network.name(first)) + " has " + names(network, network.typesCarried(first))
                + ", but the stations and the relays that reach them offer " + names(network, offered)
                + ". A link needs the same type at both ends.");
    }

    private static int crossTypes(Network network, int satellite) {
        return network.typesCarried(satellite) & network.crossTypes();
    }

    private static String names(Network network, int types) {
        return types == 0
                ? "none"
                : IntStream.range(0, network.types().size())
                        .filter(type -> (types >> type & 1) != 0)
                        .mapToObj(network.types()::get)
                        .collect(Collectors.joining(", "));
    }
}
