package org.crosslink.internal.input.scenario;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Group;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;

/** A study's {@code prices}, in any one currency. What has no price is free. Sums are exact, so that equal designs tie. */
public final class Prices {
    private static final double MOST = 1e15;

    private static final Price FREE = new Price(BigDecimal.ZERO, Place.option("prices"));

    private record Price(BigDecimal amount, Place place) {}

    private final BigDecimal satellite;
    private final BigDecimal station;
    private final Map<String, Price> byGroup = new LinkedHashMap<>();
    private final Map<String, Price> byType = new LinkedHashMap<>();

    /** By a varied key and one of its values, as {@link Setting#toString} gives them. */
    private final Map<String, BigDecimal> bySetting = new HashMap<>();

    Prices(Value prices, List<List<Setting>> axes) {
        Fields fields = prices.fields("satellite", "station", "terminals", "groups", "values");
        satellite = fields.find("satellite").map(Prices::amount).orElse(BigDecimal.ZERO);
        station = fields.find("station").map(Prices::amount).orElse(BigDecimal.ZERO);
        fields.entries("groups").forEach(group -> byGroup.put(group.key(), new Price(amount(group), group.place())));
        fields.find("terminals").ifPresent(this::readTerminals);
        fields.entries("values").forEach(key -> readValues(key, axes));
    }

    private void readTerminals(Value terminals) {
        if (terminals.isScalar()) {
            for (Family family : Family.values()) {
                byType.put(family.label(), new Price(amount(terminals), terminals.place()));
            }
            return;
        }
        for (Value type : terminals.entries()) {
            if (byType.put(Column.key(type.key()), new Price(amount(type), type.place())) != null) {
                throw type.place().error(Place.quote(type.key()) + " has two prices", "Keep one.");
            }
        }
    }

    private void readValues(Value key, List<List<Setting>> axes) {
        List<String> keys = axes.stream().map(axis -> axis.get(0).key()).toList();
        List<Setting> axis = axes.stream()
                .filter(each -> each.get(0).key().equalsIgnoreCase(key.key()))
                .findFirst()
                .orElseThrow(() -> key.place()
                        .error(
                                Place.quote(key.key()) + " has prices, but is not varied",
                                Suggestions.remedy(key.key(), keys)));
        List<String> labels = axis.stream().map(Setting::label).toList();
        for (Value label : key.entries()) {
            if (!labels.contains(label.key())) {
                throw label.place()
                        .error(
                                key.key() + " has no value " + Place.quote(label.key()) + " under vary",
                                Suggestions.remedy(label.key(), labels));
            }
            bySetting.put(axis.get(labels.indexOf(label.key())).toString(), amount(label));
        }
    }

    private static BigDecimal amount(Value value) {
        return BigDecimal.valueOf(Decimals.parse("the price of " + value.key(), value.text(), value.place(), 0, MOST));
    }

    /** Refuses a price for what no design has, since a slip in a name would make that thing free. */
    public void check(Set<String> types, Set<String> groups) {
        byType.forEach((type, price) -> {
            if (!types.contains(type)
                    && Stream.of(Family.values())
                            .noneMatch(family -> family.label().equals(type))) {
                throw price.place()
                        .error("no design has terminals of type " + Place.quote(type), Suggestions.remedy(type, types));
            }
        });
        byGroup.forEach((group, price) -> {
            if (!groups.contains(group)) {
                throw price.place()
                        .error("no design has a group named " + Place.quote(group), Suggestions.remedy(group, groups));
            }
        });
    }

    /** Of the satellites, the stations and their terminals. One that serves several types has the price of the type it is listed under. */
    public BigDecimal of(Network network) {
        BigDecimal sum = station.multiply(BigDecimal.valueOf(network.stations()));
        for (Group group : network.groups()) {
            Price own = byGroup.get(group.name());
            sum = sum.add((own == null ? satellite : own.amount())
                    .multiply(BigDecimal.valueOf(group.satellites().size())));
        }
        for (Node node : network.nodes()) {
            for (Map.Entry<String, Integer> type : node.terminals().entrySet()) {
                Price each = Family.lookUp(byType, type.getKey(), FREE);
                sum = sum.add(each.amount().multiply(BigDecimal.valueOf(type.getValue())));
            }
        }
        return sum;
    }

    /** What a design's values add to that. */
    public BigDecimal of(List<Setting> settings) {
        return bySetting.isEmpty()
                ? BigDecimal.ZERO
                : settings.stream()
                        .map(setting -> bySetting.getOrDefault(setting.toString(), BigDecimal.ZERO))
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
