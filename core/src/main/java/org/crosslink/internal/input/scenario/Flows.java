package org.crosslink.internal.input.scenario;

import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;

/** The checks that a demand's sites and pairs pass, whether a table, a scenario's list or cities give them. */
final class Flows {
    private static final double MIN_DISTANCE_KM = 0.001;

    private Flows() {}

    static Flow between(Network network, int from, int to, double weight, double distanceKm, Place place) {
        requireTwoSites(network, from, to, place);
        if (Double.isNaN(distanceKm)) {
            throw place.error(
                    "there is no distance between " + ends(network, from, to)
                            + ", and the input gives no positions to work it out from",
                    "Give it under distance_km.");
        }
        if (distanceKm < MIN_DISTANCE_KM || distanceKm > Sightlines.MAX_RANGE_KM) {
            throw place.error(
                    "the distance between " + ends(network, from, to) + " is " + distanceKm + " km",
                    "Give a distance_km from 0.001 to 10000000, or remove the pair.");
        }
        return new Flow(from, to, weight, distanceKm);
    }

    static void requireTwoSites(Network network, int from, int to, Place place) {
        if (from == to) {
            throw place.error(
                    "both ends of this pair are " + Place.quote(network.name(from)), "Name two different sites.");
        }
    }

    private static String ends(Network network, int from, int to) {
        return Place.quote(network.name(from)) + " and " + Place.quote(network.name(to));
    }

    /** The id of the site that a user means. */
    static int site(String name, Place place, Names names, Network network) {
        if (network.linkable() == network.nodes().size()) {
            throw place.error(
                    Place.quote(name) + " is not a site, and the input has none",
                    "List the sites under 'sites' in a scenario file, or with the kind 'site' in a table of nodes.");
        }
        int node = names.id(name, place);
        if (node < network.linkable()) {
            throw place.error(
                    Place.quote(name) + " is a " + (network.isSatellite(node) ? "satellite" : "station")
                            + ", not a site",
                    "Traffic runs between sites: add one at that place, under another name.");
        }
        return node;
    }
}
