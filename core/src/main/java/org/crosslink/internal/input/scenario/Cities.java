package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.places.NamedPlace;
import org.crosslink.internal.input.places.PlaceFile;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;

/** Places with populations, and the demand between them: every pair, weighted by the product of the two. */
final class Cities {
    static final double MAX_POPULATION = 1e15;

    /** They make two million pairs. */
    private static final int MAX_CITIES = 2000;

    /** Only ratios matter, so the unit does not. */
    private static final List<String> HEADINGS = List.of(
            "population", "population_thousands", "population_millions", "pop", "pop_max", "inhabitants", "weight");

    private Cities() {}

    /** A population that the file does not give is NaN. */
    static List<NamedPlace> read(Path file, Consumer<String> warnings) {
        return PlaceFile.read(file, HEADINGS, warnings);
    }

    /**
     * Pairs the cities, each of which must be a site of the network.
     *
     * @param place where the list is asked for
     */
    static List<Flow> flows(List<NamedPlace> cities, Network network, Place place) {
        Names names = Names.ofNodes(network.nodes());
        TreeMap<Integer, NamedPlace> bySite = new TreeMap<>();
        for (NamedPlace city : cities) {
            if (!(city.weight() >= 0 && city.weight() <= MAX_POPULATION)) {
                throw city.source()
                        .error(
                                Place.quote(city.name())
                                        + (Double.isNaN(city.weight())
                                                ? " has no population"
                                                : " has the population " + city.weight()),
                                "Give every place a 'population' from 0 to 1e15, or list pairs as the demand.");
            }
            int site = Flows.site(city.name(), city.source(), names, network);
            if (bySite.put(site, city) != null) {
                throw city.source()
                        .error(Place.quote(city.name()) + " is listed twice", "Give each city its own name.");
            }
        }
        bySite.values().removeIf(city -> city.weight() == 0);
        if (bySite.size() < 2 || bySite.size() > MAX_CITIES) {
            throw place.error(
                    "the number of places with a population is " + bySite.size(),
                    "Give from 2 to " + MAX_CITIES + ", or list pairs as the demand.");
        }
        List<Flow> flows = new ArrayList<>();
        bySite.forEach((from, one) -> bySite.tailMap(from, false).forEach((to, other) -> {
            double weight = Math.max(Double.MIN_NORMAL, one.weight() * other.weight());
            flows.add(Flows.between(
                    network, from, to, weight, one.location().greatCircleKm(other.location()), other.source()));
        }));
        return flows;
    }
}
