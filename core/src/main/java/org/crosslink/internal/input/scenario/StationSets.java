package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;

/** A study's set of stations, spelled out as a scenario's {@code stations}. A bare name stands for the scenario's station of that name. */
final class StationSets {
    private final Value root;
    /** The scenario's items, without a choice of its own. */
    private final List<Value> own;

    private final Map<String, Value> listed = new LinkedHashMap<>();

    private StationSets(Value root) {
        this.root = root;
        List<Value> items = root.find("stations").map(Value::items).orElse(List.of());
        own = items.stream()
                .filter(item -> !ChooseItem.is(item))
                .map(item -> Grafts.map(item, item.entries()))
                .toList();
        List<Value> named = new ArrayList<>(
                ChooseItem.among(items).map(choice -> choice.candidates(own)).orElse(List.of()));
        named.addAll(own);
        for (Value station : named) {
            station.find("name").ifPresent(name -> listed.put(name.text(), station));
        }
    }

    /** The parsed scenario with this set in the place of its own. */
    static Value apply(Value root, Value set) {
        return Grafts.put(root, List.of("stations"), Grafts.list(set, new StationSets(root).items(set)));
    }

    /** The sets that one of a study's values stands for: a choice of several numbers of stations is one for each. */
    static List<Value> byCount(Value set) {
        ChooseItem choice = ChooseItem.among(set.items()).orElse(null);
        if (choice == null || !choice.count().isList()) {
            return List.of(set);
        }
        if (choice.count().items().isEmpty()) {
            throw choice.count().invalid("with no number in it", "List one or more.");
        }
        return choice.count().items().stream()
                .map(count -> set.isList()
                        ? Grafts.list(
                                set,
                                set.items().stream()
                                        .map(item -> withCount(item, count))
                                        .toList())
                        : withCount(set, count))
                .toList();
    }

    private static Value withCount(Value item, Value count) {
        return ChooseItem.is(item)
                ? Grafts.map(
                        item,
                        item.entries().stream()
                                .map(entry -> Key.same(entry.key(), ChooseItem.CHOOSE) ? count : entry)
                                .toList())
                : item;
    }

    /** A list names all its stations. A choice that stands alone keeps the scenario's, but for those that it chooses from. */
    private List<Value> items(Value set) {
        List<Value> items = new ArrayList<>();
        for (Value item : set.items()) {
            if (!ChooseItem.is(item)) {
                items.add(station(item));
                continue;
            }
            ChooseItem choice = new ChooseItem(item);
            List<Value> from = choice.from().items().stream()
                    .map(each -> isFile(each) ? each : station(each))
                    .toList();
            List<Value> fixed = item.find(ChooseItem.FIXED)
                    .map(given -> given.items().stream().map(this::station).toList())
                    .orElseGet(() -> set.isList() ? List.of() : ownBut(choice.from()));
            items.addAll(fixed);
            items.add(spelledOut(choice, from));
        }
        return items;
    }

    /** Candidates that are given no terminals get those of the scenario's first station, whichever are fixed. */
    private Value spelledOut(ChooseItem choice, List<Value> from) {
        Value item = choice.item();
        Value withNames = Grafts.put(item, List.of(ChooseItem.FROM), Grafts.list(choice.from(), from));
        List<Value> candidates = new ChooseItem(withNames).candidates(own);
        Value counted = Grafts.map(
                item,
                Stream.concat(Stream.of(choice.count()), choice.chosen().stream())
                        .toList());
        return Grafts.put(counted, List.of(ChooseItem.FROM), Grafts.list(choice.from(), candidates));
    }

    private List<Value> ownBut(Value from) {
        List<Value> taken = from.items().stream()
                .filter(Value::isScalar)
                .flatMap(name -> find(name).stream())
                .toList();
        return own.stream().filter(item -> !taken.contains(item)).toList();
    }

    /** A word that is no station's name, and has a file's ending. */
    private boolean isFile(Value item) {
        return item.isScalar() && find(item).isEmpty() && item.text().matches(".*\\.\\w+");
    }

    private Optional<Value> find(Value name) {
        return Optional.ofNullable(
                listed.get(Names.of("station", List.copyOf(listed.keySet())).spelling(name.text())));
    }

    private Value station(Value item) {
        if (!item.isScalar()) {
            return item;
        }
        Value station = find(item)
                .orElseThrow(() -> item.place()
                        .error(
                                root.origin().file() + " lists no station named " + Place.quote(item.text()),
                                Suggestions.remedy(item.text(), listed.keySet())
                                        + " Any other is written out, as in a scenario's stations."));
        return Grafts.map(item, station.entries());
    }
}
