package org.crosslink.internal.input.sight;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The places in which STK names a pair. A title or file name gives whole paths, as in
 * {@code Satellite-S1-To-Facility-Kourou-Antenna-Dish}; a heading gives only the last names, {@code S1-To-Dish}.
 */
final class StkNames {
    private static final String CLASS =
            "(?:Satellite|Facility|Place|Target|Aircraft|Ship|GroundVehicle|LaunchVehicle|Missile)";
    private static final String CHILD_CLASS = "(?:Sensor|Antenna|Receiver|Transmitter|Radar)";
    private static final Pattern PATH_START = Pattern.compile(CLASS + "[-/](?=.)");
    private static final Pattern CHILD = Pattern.compile("[-/]" + CHILD_CLASS + "[-/]");
    private static final Pattern CELL_PREFIX = Pattern.compile("^(?:To|From) (?:" + CLASS + "|" + CHILD_CLASS + ") ");
    private static final Pattern HEADING =
            Pattern.compile("(?i)([^\\t,;:]{1,500}?)(?:-To-| to )([^\\t,;:]{1,500}?)(?: - .*)?");
    private static final Pattern FILE_SUFFIX =
            Pattern.compile("(?i)(?:[-_ ](?:Access|AER)(?:[-_ ][a-z]+)?)?(?:\\.[a-z]{2,4}){0,2}$");

    /** For each side of the title, the objects by their last name. Children of several parents may share one. */
    private final List<Map<String, Set<List<String>>>> sides = List.of(new HashMap<>(), new HashMap<>());

    private int side;
    private boolean titleOpen;

    /** Takes a line if it belongs to a title, which a long list of objects spreads over several. */
    boolean takeTitle(String line, boolean endsInComma) {
        boolean starts = line.contains("-To-") && (line.contains(":") || line.contains(", ") || endsInComma);
        if (!PATH_START.matcher(line).lookingAt() || !(starts || titleOpen)) {
            titleOpen = false;
            return false;
        }
        if (!titleOpen) {
            sides.forEach(Map::clear);
            side = 0;
        }
        titleOpen = !line.contains(":");
        String[] halves = line.split(":", 2)[0].split("-To-", 2);
        for (int half = 0; half < halves.length; half++) {
            side = Math.max(side, half);
            for (String path : halves[half].split(",", -1)) {
                List<String> names = ofPath(path.strip());
                sides.get(side)
                        .computeIfAbsent(names.get(names.size() - 1), last -> new HashSet<>())
                        .add(names);
            }
        }
        return true;
    }

    static boolean isHeading(String line) {
        return HEADING.matcher(line).matches();
    }

    /** The pair of a heading, or null if the title has several objects of one of its names. */
    @Nullable
    Ends ofHeading(String line) {
        Matcher heading = HEADING.matcher(line);
        return heading.matches() ? ends(objects(0, heading.group(1)), objects(1, heading.group(2))) : null;
    }

    private Set<List<String>> objects(int titleSide, String name) {
        return sides.get(titleSide).getOrDefault(name, Set.of(ofName(name)));
    }

    /** The pair of a title that has just one. */
    @Nullable
    Ends ofTitle() {
        return sides.get(0).size() == 1 && sides.get(1).size() == 1
                ? ends(
                        sides.get(0).values().iterator().next(),
                        sides.get(1).values().iterator().next())
                : null;
    }

    private static @Nullable Ends ends(Set<List<String>> from, Set<List<String>> to) {
        return from.size() == 1 && to.size() == 1
                ? new Ends(from.iterator().next(), to.iterator().next())
                : null;
    }

    /** The pair in a name such as {@code Satellite-A-To-Facility-B_Access.csv} or {@code A-To-B.csv}. */
    static @Nullable Ends ofFileName(Path file) {
        String[] ends = FILE_SUFFIX
                .matcher(String.valueOf(file.getFileName()))
                .replaceFirst("")
                .split("(?i)-To-", -1);
        return ends.length == 2 ? new Ends(ofName(ends[0]), ofName(ends[1])) : null;
    }

    /** The object on a line that has just its path, as a Deck Access report's second line does; else empty. */
    static List<String> ofLonePath(String line) {
        return PATH_START.matcher(line).lookingAt() && !line.contains(" ") ? ofPath(line) : List.of();
    }

    /** The object in a cell such as {@code To Satellite S1}, whose parent's cell may be a placeholder. */
    static List<String> ofCells(String object, String parent) {
        List<String> names = new ArrayList<>();
        if (!parent.isEmpty() && !parent.equals("No Parent") && !parent.equals("N/A")) {
            names.addAll(ofName(CELL_PREFIX.matcher(parent).replaceFirst("")));
        }
        names.addAll(ofName(CELL_PREFIX.matcher(object).replaceFirst("")));
        return names;
    }

    /** A name that may be a path, but may as well be {@code Satellite-1}. */
    private static List<String> ofName(String name) {
        return Stream.concat(Stream.of(name), ofPath(name).stream()).distinct().toList();
    }

    /** The names along a path, from the parent down. */
    private static List<String> ofPath(String path) {
        Matcher start = PATH_START.matcher(path);
        return start.lookingAt() ? List.of(CHILD.split(path.substring(start.end()), -1)) : List.of(path);
    }
}
