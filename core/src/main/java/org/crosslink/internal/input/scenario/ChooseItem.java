package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.StationChoice;

/** The item of {@code stations} that has {@code choose} and {@code from}; docs/reference/stations.md describes it. */
record ChooseItem(Value item) {
    static final String CHOOSE = "choose";
    static final String FROM = "from";
    /** Only a study has it. */
    static final String FIXED = "fixed";

    private static final String CHOSEN = "chosen";
    private static final String TERMINALS = "terminals";
    private static final List<String> OWN_KEYS = List.of(CHOOSE, FROM, FIXED, CHOSEN);

    static boolean is(Value item) {
        return !item.isScalar()
                && !item.isList()
                && (item.find(CHOOSE).isPresent() || item.find(FROM).isPresent());
    }

    /** The one among the items of {@code stations}, if there is one. */
    static Optional<ChooseItem> among(List<Value> items) {
        List<Value> found = items.stream().filter(ChooseItem::is).toList();
        if (found.size() > 1) {
            throw found.get(1)
                    .place()
                    .error("stations has a second 'choose'", "Keep one, and list all candidates under its 'from'.");
        }
        return found.stream().findFirst().map(ChooseItem::new);
    }

    /** Changes an item of {@code stations} or, if it is a choice, each item that it chooses from. */
    static Value changeEach(Value item, UnaryOperator<Value> change) {
        if (!is(item)) {
            return change.apply(item);
        }
        ChooseItem choice = new ChooseItem(item);
        return Grafts.put(
                item,
                List.of(FROM),
                Grafts.list(
                        choice.from(),
                        choice.candidates(List.of()).stream().map(change).toList()));
    }

    Value count() {
        return required(CHOOSE, "3");
    }

    Value from() {
        return required(FROM, "sites.csv");
    }

    /** The user's own pick. */
    Optional<Value> chosen() {
        return item.find(CHOSEN);
    }

    /** The scenario with the user's own pick, if there is one. */
    Scenario settle(Scenario open) {
        StationChoice choice = open.stationChoice();
        Value given = chosen().orElse(null);
        if (choice == null || given == null) {
            return open;
        }
        Names names = Names.of("candidate", choice.names());
        List<String> chosen = given.items().stream()
                .map(name -> choice.names().get(names.id(name.text(), name.place())))
                .distinct()
                .toList();
        if (chosen.size() != choice.count()) {
            throw given.place()
                    .error(
                            "choose is " + choice.count() + ", but the number of different stations under 'chosen' is "
                                    + chosen.size(),
                            "Name as many, or remove 'chosen' to have them picked.");
        }
        if (choice.required() != null && !chosen.contains(choice.required())) {
            throw given.place()
                    .error(
                            "the main station, " + Place.quote(choice.required()) + ", is not among the chosen",
                            "Add it, or name another as the main one.");
        }
        return open.withStations(chosen);
    }

    private Value required(String key, String example) {
        return item.find(key)
                .orElseThrow(() -> item.place()
                        .error(
                                "'" + key + "' is missing from this choice of stations",
                                "Add it, as in " + key + ": " + example + "."));
    }

    /**
     * What it chooses from, as items of {@code stations}. Each has the keys that stand beside {@code choose}, unless it has its own.
     *
     * @param fixed other items, the first of which lends its terminals to those that have none
     */
    List<Value> candidates(List<Value> fixed) {
        // Left to the candidates, a slip in one of its own keys would be held against theirs alone.
        item.fields(Stream.concat(OWN_KEYS.stream(), Stations.keys()).toArray(String[]::new));
        List<Value> defaults = new ArrayList<>(item.entries());
        defaults.removeIf(entry -> OWN_KEYS.stream().anyMatch(key -> Key.same(entry.key(), key)));
        terminalsOfFirst(fixed).ifPresent(defaults::add);
        return from().items().stream()
                .map(given -> withDefaults(spelledOut(given), defaults))
                .toList();
    }

    static Optional<Value> terminalsOfFirst(List<Value> items) {
        return items.stream().findFirst().flatMap(first -> first.find(TERMINALS));
    }

    /** A bare word is a file. */
    private static Value spelledOut(Value given) {
        if (is(given)) {
            throw given.place().error("'from' holds another choice", "List only stations and files under it.");
        }
        return given.isScalar()
                ? Grafts.put(Grafts.map(given, List.of()), List.of("file"), given)
                : Grafts.map(given, given.entries());
    }

    private static Value withDefaults(Value candidate, List<Value> defaults) {
        Value full = candidate;
        for (Value entry : defaults) {
            full = full.find(entry.key()).isPresent() ? full : Grafts.put(full, List.of(entry.key()), entry);
        }
        return full;
    }
}
