package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Latency against acquisitions, as SVG. It has no background, and only middle tones, so that it can be read on a light
 * page and on a dark one.
 */
final class CalmChart {
    record Point(double acquisitions, double latencyMs) {}

    private static final int WIDTH = 640;
    private static final int HEIGHT = 340;
    private static final int LEFT = 44;
    private static final int RIGHT = WIDTH - 16;
    private static final int TOP = 36;
    private static final int BOTTOM = HEIGHT - 50;

    /** Keeps the first and the last point, and their labels, off the edges. */
    private static final int INSET = 26;

    private static final String GREY = "#7a7f87";
    private static final String BLUE = "#2f7de1";
    private static final String ORANGE = "#c8650f";
    private static final List<String> TICKS = List.of("0", "0.5", "1.25", "2.5", "5", "10", "20", "40", "80");

    private final StringBuilder svg = new StringBuilder();
    private final double mostAcquisitions;
    private final double lowMs;
    private final double highMs;

    private CalmChart(double mostAcquisitions, double lowMs, double highMs) {
        this.mostAcquisitions = mostAcquisitions;
        this.lowMs = lowMs;
        this.highMs = highMs;
    }

    /** The curve runs from the tightest cap to none. */
    static String svg(List<Point> curve, double idealMs, double gridMs, double patternMs) {
        double most = curve.stream().mapToDouble(Point::acquisitions).reduce(1, Math::max);
        double highest = curve.stream().mapToDouble(Point::latencyMs).reduce(Math.max(gridMs, patternMs), Math::max);
        CalmChart chart = new CalmChart(most, Math.floor(idealMs - 0.2), Math.ceil(highest + 0.2));
        chart.axes();
        chart.level("The ideal, with unlimited terminals", idealMs, GREY);
        chart.level("+Grid", gridMs, ORANGE);
        chart.level("The best fixed pattern", patternMs, ORANGE);
        chart.curve(curve);
        return "<svg xmlns='http://www.w3.org/2000/svg' width='" + WIDTH + "' height='" + HEIGHT + "' viewBox='0 0 "
                + WIDTH + " " + HEIGHT + "' font-family='sans-serif' font-size='13' role='img'>\n"
                + "<title>Mean latency against cross acquisitions for each terminal and hour</title>\n"
                + chart.svg + "</svg>\n";
    }

    private double x(double acquisitions) {
        return LEFT + INSET + (RIGHT - LEFT - 2 * INSET) * Math.sqrt(acquisitions / mostAcquisitions);
    }

    private double y(double ms) {
        return BOTTOM - (BOTTOM - TOP) * (ms - lowMs) / (highMs - lowMs);
    }

    private void axes() {
        int everyMs = (int) Math.ceil((highMs - lowMs) / 8);
        for (int ms = (int) lowMs; ms <= highMs; ms += everyMs) {
            line(LEFT, y(ms), RIGHT, y(ms), GREY, ms == lowMs ? "" : " stroke-opacity='0.2'");
            text(LEFT - 8, y(ms) + 4, "end", GREY, Integer.toString(ms));
        }
        for (String tick : TICKS) {
            double x = x(Double.parseDouble(tick));
            if (x <= RIGHT) {
                line(x, BOTTOM, x, BOTTOM + 5, GREY, "");
                text(x, BOTTOM + 19, "middle", GREY, tick);
            }
        }
        text(LEFT - 24, TOP - 18, "start", GREY, "Mean latency (ms)");
        text(
                (LEFT + RIGHT) / 2.0,
                HEIGHT - 9,
                "middle",
                GREY,
                "Cross acquisitions for each terminal and hour (square-root scale)");
    }

    /** A level's label lies on the side on which the curve is far from it. */
    private void level(String name, double ms, String colour) {
        boolean isFloor = colour.equals(GREY);
        line(LEFT, y(ms), RIGHT, y(ms), colour, " stroke-width='1.5' stroke-dasharray='6 4'");
        text(isFloor ? LEFT + 4 : RIGHT, y(ms) - 6, isFloor ? "start" : "end", colour, name + ": " + number(ms, 1));
    }

    private void curve(List<Point> curve) {
        String points = curve.stream()
                .map(point -> number(x(point.acquisitions()), 1) + "," + number(y(point.latencyMs()), 1))
                .collect(Collectors.joining(" "));
        svg.append("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>\n".formatted(points, BLUE));
        for (Point point : curve) {
            double x = x(point.acquisitions());
            double y = y(point.latencyMs());
            svg.append("<circle cx='%s' cy='%s' r='4' fill='%s'/>\n".formatted(number(x, 1), number(y, 1), BLUE));
            text(x, y + 20, "middle", BLUE, number(point.latencyMs(), 1));
        }
        Point last = curve.get(curve.size() - 1);
        text(x(last.acquisitions()), y(last.latencyMs()) - 12, "middle", BLUE, "No cap");
    }

    private void line(double x1, double y1, double x2, double y2, String colour, String style) {
        svg.append("<path d='M%s %sL%s %s' stroke='%s'%s/>\n"
                .formatted(number(x1, 1), number(y1, 1), number(x2, 1), number(y2, 1), colour, style));
    }

    private void text(double x, double y, String anchor, String colour, String text) {
        svg.append("<text x='%s' y='%s' text-anchor='%s' fill='%s'>%s</text>\n"
                .formatted(number(x, 1), number(y, 1), anchor, colour, text));
    }
}
