package org.crosslink.internal.input.orbits;

import com.fasterxml.jackson.core.JsonToken;
import java.nio.file.Path;
import java.time.Instant;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.orbits.OmmRecords.Keyword;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.JsonFile;
import org.crosslink.internal.input.text.LimitedReader;
import org.crosslink.internal.input.text.Lines;
import org.crosslink.internal.input.text.XmlFile;

/**
 * The four syntaxes of the Orbit Mean-Elements Message. Orekit's parser is not used: it reads neither JSON nor CSV, and
 * holds to the standard where the catalogues do not.
 */
final class OmmFile {
    private static final Pattern DAY_OF_YEAR = Pattern.compile("\\d{4}-\\d{3}(?!\\d)");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?(\\d*+\\.)?\\d++([eE][+-]?\\d++)?");

    private OmmFile() {}

    static List<NamedOrbit> json(Path file, Consumer<String> warnings) {
        OmmRecords records = new OmmRecords();
        // By depth, whether an object has keywords of its own: one that is nested in a record does not end it.
        BitSet isRecord = new BitSet();
        JsonFile.walk(file, warnings, (json, place) -> {
            JsonToken token = json.currentToken();
            int depth = json.getParsingContext().getNestingDepth();
            if (token == JsonToken.END_OBJECT && isRecord.get(depth + 1)) {
                isRecord.clear(depth + 1);
                records.end();
            } else if (token.isScalarValue()
                    && token != JsonToken.VALUE_NULL
                    && json.currentName() != null
                    && records.put(json.currentName(), json.getText(), place)) {
                isRecord.set(depth);
            }
        });
        return records.sets();
    }

    static List<NamedOrbit> xml(Path file, Consumer<String> warnings) {
        OmmRecords records = new OmmRecords();
        XmlFile.walk(file, LimitedReader.Limits.of(ElementSets.TEXT.characters()), warnings, (name, text, place) -> {
            if (name.equalsIgnoreCase("segment") || name.equalsIgnoreCase("omm")) {
                records.end();
            } else {
                records.put(name, text, place);
            }
        });
        records.end();
        return records.sets();
    }

    static List<NamedOrbit> kvn(Path file, Consumer<String> warnings) {
        OmmRecords records = new OmmRecords();
        Lines.walk(file, ElementSets.TEXT, warnings, (line, place) -> {
            int equals = line.indexOf('=');
            if (line.toUpperCase(Locale.ROOT).startsWith("CCSDS_OMM_VERS")) {
                records.end();
            } else if (equals > 0) {
                records.put(line.substring(0, equals), line.substring(equals + 1), place);
            }
        });
        records.end();
        return records.sets();
    }

    static List<NamedOrbit> table(Path file, Consumer<String> warnings) {
        Map<Keyword, Column> columns = new EnumMap<>(Keyword.class);
        for (Keyword key : Keyword.values()) {
            String heading = key.name().toLowerCase(Locale.ROOT);
            if (key.isElement()) {
                columns.put(key, Column.needed(Quantity.NUMBER, heading));
            } else {
                columns.put(
                        key,
                        key == Keyword.EPOCH
                                ? Column.needed(Quantity.TEXT, heading)
                                : Column.optional(Quantity.TEXT, heading));
            }
        }
        OmmRecords records = new OmmRecords();
        try (Table table = Table.open(file, List.copyOf(columns.values()), warnings)) {
            while (table.nextOfAnyWidth()) {
                try {
                    table.checkWidth();
                } catch (InputException fault) {
                    records.fail(fault);
                }
                columns.forEach((key, column) -> {
                    Field field = table.find(column);
                    if (field != null) {
                        putCell(records, table, key, field);
                    }
                });
                records.end();
            }
        }
        return records.sets();
    }

    private static void putCell(OmmRecords records, Table table, Keyword key, Field field) {
        String text = table.text(field);
        try {
            text = standardText(table, key, field);
        } catch (InputException fault) {
            // No element reaches a thousand, so a point is a decimal point whatever another row has shown.
            if (key != Keyword.DECAY_DATE
                    && !(key.isElement() && PLAIN_NUMBER.matcher(text).matches())) {
                records.fail(fault);
            }
        }
        records.put(key.name(), text, table.place());
    }

    /** Undoes what a spreadsheet does to numbers and dates. */
    private static String standardText(Table table, Keyword key, Field field) {
        String text = table.text(field);
        if (key.isElement()) {
            return Double.toString(table.number(field));
        }
        boolean isDate = key == Keyword.EPOCH || key == Keyword.DECAY_DATE;
        Instant date = isDate && !DAY_OF_YEAR.matcher(text).lookingAt() ? table.date(field) : null;
        return date == null ? text : date.toString();
    }
}
