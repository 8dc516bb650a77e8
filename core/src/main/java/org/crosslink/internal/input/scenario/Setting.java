package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** One of the values that a study gives to a key. */
public final class Setting {
    /** An alias can make a value that holds itself, or one of any size. */
    private static final int MAX_DEPTH = 10;

    private static final int MAX_CHARACTERS = 1_000_000;

    private final Value value;
    private final String yaml;
    private final String label;

    Setting(Value value, @Nullable String name) {
        this.value = value;
        yaml = flow(value, true);
        label = name != null ? name : flow(value, false);
    }

    public String key() {
        return value.key();
    }

    /** The value as it was written, or the name that the study gives it. */
    public String label() {
        return label;
    }

    /** The value on one line. Values that differ do so here too. */
    public String yaml() {
        return yaml;
    }

    /** The value, which must be a single one. */
    public String text() {
        return value.text();
    }

    /** The value as an option takes it: a single one as it is, and a map as in {@code cross=10min,down=0s}. */
    public String optionText() {
        if (value.isScalar() || value.isList() || value.entries().isEmpty()) {
            return text();
        }
        return Entry.of(value).stream()
                .map(entry -> entry.name() + "=" + entry.value())
                .collect(Collectors.joining(","));
    }

    /** Whether it is a single value, and no list or map. */
    public boolean isSingle() {
        return value.isScalar();
    }

    /** Whether it says which terminals of a type some nodes carry. */
    public boolean isOfTerminals() {
        return TerminalSetting.isKey(key());
    }

    public Place place() {
        return value.place();
    }

    Value value(Consumer<String> warnings, UnaryOperator<Path> locate) {
        return new Value(key(), value.node(), place(), value.origin().with(warnings, locate));
    }

    private static String flow(Value value, boolean quoted) {
        StringBuilder text = new StringBuilder();
        append(value, quoted, 0, text);
        return text.toString();
    }

    private static void append(Value value, boolean quoted, int depth, StringBuilder text) {
        if (text.length() > MAX_CHARACTERS || (depth == MAX_DEPTH && !value.isScalar())) {
            throw value.invalid("which is too large or too deeply nested", "Put it in a scenario file of its own.");
        }
        if (value.isScalar()) {
            text.append(quoted ? "'" + value.text().replace("'", "''") + "'" : value.text());
            return;
        }
        boolean list = value.isList();
        text.append(list ? '[' : '{');
        String separator = "";
        for (Value part : list ? value.items() : value.entries()) {
            text.append(separator).append(list ? "" : part.key() + ": ");
            append(part, quoted, depth + 1, text);
            separator = ", ";
        }
        text.append(list ? ']' : '}');
    }

    @Override
    public String toString() {
        return key() + " = " + label;
    }
}
