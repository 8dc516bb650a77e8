package org.crosslink.internal.input.orbits;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crosslink.internal.geometry.ElementSet;

/** Writes element sets in each text format, by the formats' definitions and with none of the product's code. */
public enum ElementWriter {
    TLE,
    THREE_LINES,
    SPACE_TRACK_LINES,
    KVN,
    XML,
    JSON,
    SPACE_TRACK_JSON,
    CSV;

    private static final DateTimeFormatter EPOCH =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS", Locale.ROOT);

    public String write(ElementSet... sets) {
        List<ElementSet> all = List.of(sets);
        return switch (this) {
            case TLE -> join(all, "", ElementWriter::lines);
            case THREE_LINES -> join(all, "", set -> String.format("%-24s\n", set.name()) + lines(set));
            case SPACE_TRACK_LINES -> join(all, "", set -> "0 " + set.name() + "\n" + lines(set));
            case KVN -> join(all, "", set -> "CCSDS_OMM_VERS = 2.0\n" + pairs(set, "%s = %s\n", ""));
            case XML ->
                "<ndm>"
                        + join(
                                all,
                                "",
                                set -> "<omm><segment>\n" + pairs(set, "<%s>%s</%1$s>\n", "") + "</segment></omm>")
                        + "</ndm>";
            case JSON -> SPACE_TRACK_JSON.write(sets).replaceAll("\"(-?\\d+(\\.\\d+)?(E-?\\d+)?)\"", "$1");
            case SPACE_TRACK_JSON -> "[" + join(all, ",\n", set -> "{" + pairs(set, "\"%s\":\"%s\"", ",") + "}") + "]";
            case CSV -> pairs(sets[0], "%s", ",") + "\n" + join(all, "", set -> pairs(set, "%2$s", ",") + "\n");
        };
    }

    private static String join(List<ElementSet> sets, String separator, Function<ElementSet, String> writer) {
        return sets.stream().map(writer).collect(Collectors.joining(separator));
    }

    private static String pairs(ElementSet set, String format, String separator) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("OBJECT_NAME", set.name());
        values.put("EPOCH", EPOCH.format(set.epoch().atOffset(ZoneOffset.UTC)));
        values.put("MEAN_MOTION", set.revolutionsPerDay());
        values.put("ECCENTRICITY", set.eccentricity());
        values.put("INCLINATION", set.inclinationDeg());
        values.put("RA_OF_ASC_NODE", set.raanDeg());
        values.put("ARG_OF_PERICENTER", set.argPerigeeDeg());
        values.put("MEAN_ANOMALY", set.meanAnomalyDeg());
        values.put("NORAD_CAT_ID", set.catalogueNumber());
        values.put("BSTAR", set.bStar());
        return values.entrySet().stream()
                .map(pair -> String.format(format, pair.getKey(), pair.getValue()))
                .collect(Collectors.joining(separator));
    }

    private static String lines(ElementSet set) {
        OffsetDateTime epoch = set.epoch().atOffset(ZoneOffset.UTC);
        int number = set.catalogueNumber();
        String id = "0123456789ABCDEFGHJKLMNPQRSTUVWXYZ".charAt(number / 10_000)
                + String.format(Locale.ROOT, "%04d", number % 10_000);
        String[] drag = String.format(Locale.ROOT, "% .4e", set.bStar()).split("e", -1);
        return withChecksum(String.format(
                        Locale.ROOT,
                        "1 %sU 26001A   %02d%012.8f  .00000000  00000+0 %s%+d 0  999",
                        id,
                        epoch.getYear() % 100,
                        epoch.getDayOfYear() + epoch.toLocalTime().toNanoOfDay() / 86_400e9,
                        drag[0].replace(".", ""),
                        Integer.parseInt(drag[1]) + 1))
                + withChecksum(String.format(
                        Locale.ROOT,
                        "2 %s %8.4f %8.4f %07d %8.4f %8.4f %11.8f  100",
                        id,
                        set.inclinationDeg(),
                        set.raanDeg(),
                        Math.round(set.eccentricity() * 1e7),
                        set.argPerigeeDeg(),
                        set.meanAnomalyDeg(),
                        set.revolutionsPerDay()));
    }

    private static String withChecksum(String line) {
        int sum = line.chars()
                .map(c -> c == '-' ? 1 : Character.isDigit(c) ? c - '0' : 0)
                .sum();
        return line + sum % 10 + "\n";
    }
}
