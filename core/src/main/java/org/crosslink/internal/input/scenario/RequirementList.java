package org.crosslink.internal.input.scenario;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.text.DataMeasure;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.Numbers;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Weights;

/** Reads a study's {@code require}. Whether its figures exist is checked against a plan's summary later. */
final class RequirementList {
    private static final String AT_LEAST = "at_least";
    private static final String AT_MOST = "at_most";
    private static final Set<String> LIMIT_KEYS = Set.of(AT_LEAST, AT_MOST, "min", "max");
    private static final int MAX_DEPTH = 8;
    private static final int MOST = 1000;

    private static final Pattern COMPARISON = Pattern.compile("(>=?|≥|at least|<=?|≤|at most)\\h*(.+)");
    private static final Pattern GROUP = Pattern.compile("^(weather\\.(replanned\\.)?)?groups\\.[^.]+\\.");

    // Words in a figure's name. The first is asked first, since a "delivered_wait_s" is a wait.
    private static final Pattern LESS_IS_BETTER = Pattern.compile(
            "latency|wait|outage|gap|lost|score|phi|stretch|hops"
                    + "|acquisitions|repointings|slews|cut_|disconnected|components|contacts|on_board|error|^terminals$|^price$");
    private static final Pattern SHARE =
            Pattern.compile("availability|share|demand_served|time_at_ideal|time_with_route|time_surviving");
    private static final Pattern MORE_IS_BETTER = Pattern.compile(SHARE.pattern() + "|delivered|throughput|served");

    private static final Pattern UNIT = Pattern.compile(".*_(ms|s|gbit|gbps)(\\.[^.]+)?");
    private static final Pattern WITH_A_UNIT = Pattern.compile("[\\d.]++\\h*+[\\p{L}/]++");

    private final List<Requirement> requirements = new ArrayList<>();

    private RequirementList() {}

    static List<Requirement> read(Value require) {
        RequirementList list = new RequirementList();
        require.entries().forEach(entry -> list.add(entry.key(), entry, 0));
        return List.copyOf(list.requirements);
    }

    /** A map goes on with the figure's path, unless it holds limits. */
    private void add(String figure, Value value, int depth) {
        if (depth > MAX_DEPTH || requirements.size() > MOST) {
            throw value.invalid("which is too large or too deeply nested", "Write each as 'figure: limit'.");
        }
        if (value.isScalar() || value.isList()) {
            add(limit(figure, value));
            return;
        }
        if (value.entries().isEmpty()) {
            throw value.invalid("with no limit in it", "Give a number, or remove the key.");
        }
        for (Value entry : value.entries()) {
            String key = Column.key(entry.key());
            // A distribution has a "min" and a "max" of its own.
            boolean isLimit = LIMIT_KEYS.contains(key)
                    && !figure.equals("groups")
                    && (key.startsWith("at_") || !figure.matches("(weather\\..*|.*latency_ms|delivered_wait_s)"));
            if (isLimit) {
                boolean isFloor = key.equals(AT_LEAST) || key.equals("min");
                add(new Requirement(figure, isFloor, number(figure, entry.text(), entry), entry.place()));
            } else {
                add(figure + "." + entry.key(), entry, depth + 1);
            }
        }
    }

    private void add(Requirement requirement) {
        if (requirements.stream()
                .anyMatch(other ->
                        other.figure().equals(requirement.figure()) && other.isFloor() == requirement.isFloor())) {
            throw requirement.place().error(Place.quote(requirement.figure()) + " is required twice", "Keep one.");
        }
        requirements.add(requirement);
    }

    private static Requirement limit(String figure, Value value) {
        if (Requirement.isTruth(figure)) {
            return new Requirement(figure, value.flag(), value.flag() ? 1 : 0, value.place());
        }
        if (value.isScalar() && value.text().matches("(?i)true|false|yes|no")) {
            throw value.place()
                    .error(
                            Place.quote(figure) + " is not a figure that is true or false",
                            "To require that a plan survives any single loss, write survival.survives: true. To plan"
                                    + " for that, put survive: [true] under 'vary'.");
        }
        Matcher comparison = COMPARISON.matcher(value.text());
        if (comparison.matches()) {
            boolean isFloor = comparison.group(1).matches(">=?|≥|at least");
            return new Requirement(figure, isFloor, number(figure, comparison.group(2), value), value.place());
        }
        boolean isCeiling = LESS_IS_BETTER.matcher(ownName(figure)).find();
        if (!isCeiling && !MORE_IS_BETTER.matcher(ownName(figure)).find()) {
            throw value.place()
                    .error(
                            "it is not known whether more or less " + Place.quote(figure) + " is better",
                            "Check the name against summary.json, such as availability or latency_p95_ms. If it is"
                                    + " right, write {at_least: " + value.text() + "} or {at_most: " + value.text()
                                    + "}.");
        }
        return new Requirement(figure, !isCeiling, number(figure, value.text(), value), value.place());
    }

    /** Without the name of its group, which may hold any word. */
    private static String ownName(String figure) {
        return GROUP.matcher(figure).replaceFirst("").toLowerCase(Locale.ROOT);
    }

    /** A bare number is in the unit that the figure's name ends in. */
    private static double number(String figure, String text, Value value) {
        Place place = value.place();
        if (SHARE.matcher(ownName(figure)).find()) {
            return share(figure, text, place);
        }
        Matcher unit = UNIT.matcher(ownName(figure));
        if (!unit.matches() && WITH_A_UNIT.matcher(text).matches()) {
            throw place.error(
                    figure + " is " + Place.quote(text) + ", but no figure of that name has a unit",
                    "A name ends in its unit, as do latency_ms (the mean), latency_p95_ms, longest_outage_s, mean_wait_s,"
                            + " delivered_gbit and throughput_gbps. For any other figure, write a bare number.");
        }
        if (!unit.matches() || !Double.isNaN(Numbers.alone(text))) {
            return Decimals.parse(figure, text, place, 0, Weights.MAX);
        }
        return switch (unit.group(1)) {
            case "gbit" -> DataMeasure.VOLUME.parseFinite(figure, text, place);
            case "gbps" -> DataMeasure.RATE.parseFinite(figure, text, place) / 1000;
            case "s" -> (double) Durations.parse(text, place).toMillis() / 1000;
            // A duration is rounded to whole milliseconds, and a latency must not be.
            default ->
                text.endsWith("ms")
                        ? Decimals.parse(
                                figure, text.substring(0, text.length() - 2).strip(), place, 0, Weights.MAX)
                        : (double) Durations.parse(text, place).toMillis();
        };
    }

    private static double share(String figure, String text, Place place) {
        if (text.endsWith("%")) {
            double percent = Decimals.parse(figure, text.replaceFirst("\\h*%$", ""), place, 0, 100);
            return BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
        }
        if (Numbers.alone(text) > 1) {
            throw place.error(
                    figure + " is " + Place.quote(text) + ", but is a share from 0 to 1",
                    "Write it as in 0.999, or as in 99.9%.");
        }
        return Decimals.parse(figure, text, place, 0, 1);
    }
}
