package org.crosslink.internal.input.scenario;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.crosslink.internal.input.csv.DemandTable.Row;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Request;

/** Collects the rows of a demand for throughput. */
final class Requests {
    private final Network network;
    private final Names names;
    private final List<Request> rows = new ArrayList<>();

    Requests(Network network) {
        this.network = network;
        names = Names.ofNodes(network.nodes());
    }

    /** A row that asks for nothing is checked, and left out. */
    void add(Row row) {
        Place place = row.place();
        if (Double.isNaN(row.rateMbps())) {
            throw place.error(
                    "the objective is throughput, but this pair asks for no rate",
                    "Add one, as in rate: 100Mbps. Weights alone are for the objective traffic.");
        }
        int from = Flows.site(row.from(), place, names, network);
        if (!row.to().isEmpty() && network.isStation(names.find(row.to()))) {
            throw place.error(
                    Place.quote(row.to()) + " is a station, not a site", "Leave 'to' empty, which means any station.");
        }
        int to = row.to().isEmpty() ? Network.NONE : Flows.site(row.to(), place, names, network);
        if (row.rateMbps() == 0) {
            return;
        }
        Flows.requireTwoSites(network, from, to, place);
        if (to == Network.NONE && network.stations() == 0) {
            throw place.error(
                    "'to' is empty, which means any station, but there is no station",
                    "Name a site, or add a station.");
        }
        boolean inOrder = to == Network.NONE || from < to;
        rows.add(new Request(inOrder ? from : to, inOrder ? to : from, row.rateMbps()));
    }

    /** One for each pair: its rows add up, whichever way they run, and in decimal, so that their order is of no account. */
    List<Request> merged(Place demand) {
        if (rows.isEmpty()) {
            throw demand.error("the demand has no row with a rate above 0", "List some, under from, to and rate_mbps.");
        }
        rows.sort(Comparator.comparingInt(Request::from).thenComparingInt(Request::to));
        List<Request> merged = new ArrayList<>();
        for (int i = 0; i < rows.size(); ) {
            Request first = rows.get(i);
            BigDecimal mbps = BigDecimal.ZERO;
            while (i < rows.size()
                    && rows.get(i).from() == first.from()
                    && rows.get(i).to() == first.to()) {
                mbps = mbps.add(BigDecimal.valueOf(rows.get(i++).rateMbps()));
            }
            merged.add(new Request(first.from(), first.to(), mbps.doubleValue()));
        }
        return merged;
    }
}
