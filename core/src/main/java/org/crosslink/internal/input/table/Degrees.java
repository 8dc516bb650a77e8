package org.crosslink.internal.input.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Angles with a degree sign, with minutes and seconds, or with a side of the globe. */
public final class Degrees {
    /** What the letters beside an angle may be. */
    public enum Sides {
        NONE("", ""),
        NORTH_SOUTH("north", "south"),
        EAST_WEST("east", "west");

        private final String positive;
        private final String negative;

        Sides(String positive, String negative) {
            this.positive = positive;
            this.negative = negative;
        }

        /** 1 or -1 for one of its two words or their initials, in any letter case; else NaN. */
        public double sign(String typed) {
            String word = typed.toLowerCase(Locale.ROOT);
            return spells(word, positive) ? 1 : spells(word, negative) ? -1 : Double.NaN;
        }

        private static boolean spells(String word, String side) {
            return !word.isEmpty() && (word.equals(side) || (word.length() == 1 && side.startsWith(word)));
        }

        /** As in "N or S", for a message. */
        public String initials() {
            return Character.toUpperCase(positive.charAt(0)) + " or " + Character.toUpperCase(negative.charAt(0));
        }

        /** An angle with minutes and seconds, for a message. */
        public String example() {
            return "39°44'24\"" + (this == NONE ? "" : negative.substring(0, 1).toUpperCase(Locale.ROOT));
        }
    }

    private static final String PART = "(\\d{1,3}+(?:[.,]\\d{1,20}+)?)";
    private static final String SIDE = "((?i:north|south|east|west|[nsew]))?";
    /** In 39d44m21s, the s is seconds and not south. */
    private static final Pattern LETTERED = Pattern.compile("(?<=\\d)(\\h?)m(\\h?[\\d.,]{1,24}\\h?)s(?!outh)");

    private static final Pattern ANGLE = Pattern.compile("([-+−])?" + SIDE + "\\h*+" + PART
            + "(\\h*+(?:[°º˚]|(?i:degrees?|deg)|d))?"
            + "(?:[-:\\h]{0,3}" + PART + "(\\h?['′’m])?"
            + "(?:[-:\\h]{0,3}" + PART + "(?:\\h?(?:[\"″”]|''|′′|’’))?)?)?\\h*+" + SIDE);

    private Degrees() {}

    /** The degrees of 53°, W 104.99, 39°44'21"N, 39 44 21 N, 39:44:21 and the like; NaN for anything else. */
    public static double parse(String text, Sides sides) {
        Matcher angle = ANGLE.matcher(LETTERED.matcher(text).replaceFirst("$1'$2\""));
        if (!angle.matches() || !hasSoundParts(angle)) {
            return Double.NaN;
        }
        List<String> signs = Stream.of(angle.group(1), angle.group(2), angle.group(8))
                .filter(Objects::nonNull)
                .toList();
        if (signs.size() > 1) {
            return Double.NaN;
        }
        double degrees = part(angle, 3) + part(angle, 5) / 60 + part(angle, 7) / 3600;
        if (signs.isEmpty() || signs.get(0).equals("+")) {
            return degrees;
        }
        // Adding zero turns -0 into 0.
        return degrees * (angle.group(1) != null ? -1 : sides.sign(signs.get(0))) + 0.0;
    }

    private static boolean hasSoundParts(Matcher angle) {
        if (angle.group(5) == null) {
            return true;
        }
        boolean hasSeconds = angle.group(7) != null;
        // Digits that run on are no minutes, and two bare numbers may be a list or a range.
        boolean parted = angle.start(5) > angle.end(3) && (!hasSeconds || angle.start(7) > angle.end(5));
        boolean marked = hasSeconds || IntStream.of(2, 4, 6, 8).anyMatch(group -> angle.group(group) != null);
        boolean wholeBeforeLast = part(angle, 3) % 1 == 0 && (!hasSeconds || part(angle, 5) % 1 == 0);
        return parted && marked && wholeBeforeLast && part(angle, 5) < 60 && part(angle, 7) < 60;
    }

    private static double part(Matcher angle, int group) {
        return angle.group(group) == null
                ? 0
                : Double.parseDouble(angle.group(group).replace(',', '.'));
    }
}
