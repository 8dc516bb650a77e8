package org.crosslink.internal.output.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.output.result.ContactRates;
import org.crosslink.internal.output.result.Ranges;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.output.result.TerrestrialLink;

/** The contacts and terrestrial links as a delay-tolerant router takes them: in whole numbers, between numbered nodes. */
final class ContactPlan {
    /** Neither router has a node 0. */
    static final int FIRST_NODE_NUMBER = 1;

    /** Twice the Earth's escape speed, rounded up. */
    private static final double FASTEST_PARTING_KM_PER_SECOND = 23;

    /** A link that is up both ways from start to end. Its ends are node numbers, the lower first. */
    record Window(int from, int to, long startSeconds, long endSeconds, long bitsPerSecond, long lightSeconds) {}

    private record Span(int pair, double startSeconds, double endSeconds, long bitsPerSecond, long lightSeconds) {
        boolean goesOnIn(Span next) {
            return pair == next.pair && endSeconds == next.startSeconds && bitsPerSecond == next.bitsPerSecond;
        }
    }

    private ContactPlan() {}

    /** In the order of their starts. Starts are rounded up and ends down, so no window claims time that it lacks. */
    static List<Window> of(StoredResult result, Rates rates, RouterLimits router, Consumer<String> warnings) {
        if (result.timeline().horizonSeconds() > Integer.MAX_VALUE) {
            throw Place.option("--format")
                    .error("this plan lasts longer than a router's 32-bit times", "Plan a shorter horizon.");
        }
        List<Window> windows = new ArrayList<>();
        int dropped = 0;
        int delayed = 0;
        int lastPair = -1;
        long freeSeconds = 0;
        for (Span span : joined(spans(result, rates, router, warnings))) {
            long due = (long) Math.ceil(span.startSeconds());
            long start = span.pair() == lastPair ? Math.max(due, freeSeconds) : due;
            long end = (long) Math.floor(span.endSeconds());
            if (start < end) {
                int from = FIRST_NODE_NUMBER + Pair.low(span.pair());
                int to = FIRST_NODE_NUMBER + Pair.high(span.pair());
                windows.add(new Window(from, to, start, end, span.bitsPerSecond(), span.lightSeconds()));
                delayed += start > due ? 1 : 0;
                lastPair = span.pair();
                freeSeconds = end + router.gapSeconds();
            } else {
                dropped++;
            }
        }
        if (delayed > 0) {
            warnings.accept(router.name() + " drops a contact that starts as the pair's last one ends, so such contacts"
                    + " start a second later: " + delayed + " of them.");
        }
        if (dropped > 0) {
            warnings.accept("contacts that hold no whole second are left out: " + dropped + " of them.");
        }
        windows.sort(Comparator.comparingLong(Window::startSeconds));
        return windows;
    }

    private static List<Span> spans(StoredResult result, Rates rates, RouterLimits router, Consumer<String> warnings) {
        Timeline timeline = result.timeline();
        Spans spans = new Spans(rates, router);
        ContactRates stored = result.rates();
        for (int i = 0; i < result.plan().contacts().size(); i++) {
            Contact contact = result.plan().contacts().get(i);
            String type = result.network().types().get(contact.type());
            long light = lightSeconds(result, i);
            int endStep = Ranges.endStep(contact, timeline);
            for (int step = Ranges.firstStep(contact, timeline); step < endStep; ) {
                int next = stored == null ? endStep : Math.min(endStep, stored.nextChange(i, step));
                spans.add(
                        contact.pair(),
                        type,
                        Math.max(contact.startSeconds(), (double) timeline.secondsAt(step)),
                        Math.min(contact.endSeconds(), (double) timeline.secondsAt(next)),
                        stored == null ? Double.POSITIVE_INFINITY : stored.mbps(i, step),
                        light);
                step = next;
            }
        }
        for (TerrestrialLink link : result.terrestrialLinks()) {
            spans.add(
                    Pair.of(link.from(), link.to()),
                    Rates.TERRESTRIAL,
                    (double) timeline.secondsAt(link.firstStep()),
                    (double) timeline.secondsAt(link.endStep()),
                    link.mbps(),
                    lightSeconds(link.lengthKm()));
        }
        spans.warn(warnings);
        return spans.all;
    }

    /** Collects spans at the rates that the router can hold, and notes where these are not the ones that were given. */
    private static final class Spans {
        private final Rates rates;
        private final RouterLimits router;
        private final List<Span> all = new ArrayList<>();
        private final Set<String> unset = new TreeSet<>();
        private final Set<String> tooFast = new TreeSet<>();
        private int idle;

        Spans(Rates rates, RouterLimits router) {
            this.rates = rates;
            this.router = router;
        }

        void add(int pair, String type, double startSeconds, double endSeconds, double mbps, long lightSeconds) {
            long bitsPerSecond = rates.bitsPerSecond(type, mbps);
            if (rates.isDefault(type, mbps)) {
                unset.add(type);
            }
            if (bitsPerSecond > router.mostBitsPerSecond()) {
                tooFast.add(type);
            }
            if (router.held(bitsPerSecond) > 0) {
                all.add(new Span(pair, startSeconds, endSeconds, router.held(bitsPerSecond), lightSeconds));
            } else {
                idle++;
            }
        }

        void warn(Consumer<String> warnings) {
            Rates.warnOfDefaults(unset, warnings);
            Rates.warnOfExcess(tooFast, router, warnings);
            if (idle > 0) {
                warnings.accept("stretches in which a link's rate is 0 are left out: " + idle + " of them.");
            }
        }
    }

    /** Joins spans that meet before they are rounded, which would cut a second out of a link that never drops. */
    private static List<Span> joined(List<Span> spans) {
        spans.sort(Comparator.comparingInt(Span::pair).thenComparingDouble(Span::startSeconds));
        List<Span> joined = new ArrayList<>();
        for (Span span : spans) {
            Span whole = span;
            if (!joined.isEmpty() && joined.get(joined.size() - 1).goesOnIn(span)) {
                Span before = joined.remove(joined.size() - 1);
                long light = Math.max(before.lightSeconds(), span.lightSeconds());
                whole = new Span(span.pair(), before.startSeconds(), span.endSeconds(), span.bitsPerSecond(), light);
            }
            joined.add(whole);
        }
        return joined;
    }

    /** Ranges from positions are slow to find, so it skips the steps in which none can reach the next light second. */
    private static long lightSeconds(StoredResult result, int index) {
        if (result.ranges() != null) {
            return lightSeconds(result.longestRangeKm(index));
        }
        Timeline timeline = result.timeline();
        Contact contact = result.plan().contacts().get(index);
        long longest = 0;
        for (int step = Ranges.firstStep(contact, timeline); step < Ranges.endStep(contact, timeline); ) {
            double km = result.rangeKm(index, step);
            longest = Math.max(longest, lightSeconds(km));
            double safeSeconds = (longest * Light.KM_PER_SECOND - km) / FASTEST_PARTING_KM_PER_SECOND;
            step += Math.max(1, (int) (safeSeconds / timeline.stepSeconds()));
        }
        return longest;
    }

    /** Rounded up, so that no bundle is expected before it can arrive. */
    private static long lightSeconds(double km) {
        return (long) Math.ceil(km / Light.KM_PER_SECOND);
    }
}
