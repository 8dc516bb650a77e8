package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Walker's i:T/P/F, as the whole of a {@code walker} or as its {@code pattern}. It is spelt out as the keys that it stands for. */
final class WalkerNotation {
    private static final String DEFAULT_NAME = "S";
    private static final Pattern FORM =
            Pattern.compile("(?i)(?:walker[ -]*+)?(?:(?<pattern>delta|star|[ds](?=:))[ :]*+)?"
                    + "(?:(?:(?<before>[\\d.][^:/]*+): *+)??(?<inclination>[\\d.][^:/]*+): *+)?"
                    + "(?<total>\\d{1,9}) *+/ *+(?<planes>\\d{1,9}) *+/ *+(?<phasing>\\d{1,9})"
                    + "(?: *+(?:at|@|,) *+(?<after>[\\d.].*+))?");

    private WalkerNotation() {}

    /** A map with no notation in it. */
    static Value spelledOut(Value walker) {
        Optional<Value> given = walker.isScalar()
                ? Optional.of(walker)
                : walker.find("pattern")
                        .filter(pattern -> pattern.isScalar() && pattern.text().contains("/"));
        if (given.isEmpty()) {
            return walker;
        }
        Value notation = given.get();
        Matcher parts = FORM.matcher(notation.text());
        if (!parts.matches() || (parts.group("before") != null && parts.group("after") != null)) {
            throw notation.invalid(
                    "which is not Walker's notation",
                    "Write inclination:satellites/planes/phasing and the altitude, as in 53:1584/72/1 at 550 km, or"
                            + " give keys such as planes and per_plane.");
        }
        int total = Integer.parseInt(parts.group("total"));
        int planes = Integer.parseInt(parts.group("planes"));
        if (planes == 0 || total % planes != 0) {
            throw notation.invalid(
                    "but " + total + " satellites do not divide into " + planes + " equal planes",
                    "The first number counts the satellites of all planes together.");
        }
        String altitude = parts.group(parts.group("before") != null ? "before" : "after");
        if (altitude == null && walker.isScalar()) {
            throw notation.invalid(
                    "which gives no altitude",
                    "Add yours, as in walker: " + Place.yaml(notation.text() + " at 550 km") + ".");
        }
        List<Value> entries = new ArrayList<>(walker.isScalar() ? List.of() : walker.entries());
        entries.removeIf(entry -> entry.key().equals(notation.key()));
        if (walker.isScalar() || walker.find("name").isEmpty()) {
            entries.add(scalar("name", DEFAULT_NAME, notation));
        }
        String pattern = parts.group("pattern");
        if (pattern != null) {
            boolean star = pattern.toLowerCase(Locale.ROOT).startsWith("s");
            entries.add(scalar("pattern", star ? "star" : "delta", notation));
        }
        add(entries, "planes", parts.group("planes"), notation, walker);
        add(entries, "per_plane", Integer.toString(total / planes), notation, walker);
        add(entries, "phasing", parts.group("phasing"), notation, walker);
        add(entries, "inclination_deg", parts.group("inclination"), notation, walker);
        add(entries, "altitude_km", altitude, notation, walker);
        return Grafts.map(walker, entries);
    }

    private static void add(List<Value> entries, String key, @Nullable String text, Value notation, Value walker) {
        if (text == null) {
            return;
        }
        if (!walker.isScalar() && walker.find(key).isPresent()) {
            throw notation.invalid("which already gives " + key, "Remove the key " + key + ".");
        }
        entries.add(scalar(key, text, notation));
    }

    private static Value scalar(String key, String text, Value notation) {
        return new Value(key, new ScalarNode(Tag.STR, text, ScalarStyle.PLAIN), notation.place(), notation.origin());
    }
}
