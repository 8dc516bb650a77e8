package org.crosslink.internal.output.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crosslink.internal.geometry.Geodesy;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.geometry.Vector;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.output.result.TerrestrialLink;
import org.crosslink.internal.output.result.Trajectories;
import org.crosslink.internal.output.result.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * A CZML document for Cesium, a packet to a line: one for each node, and one for each link with all the times it is up.
 *
 * <p>Names go only where Cesium shows plain text. They are never in an id, which references would parse, nor in a
 * description, which is HTML.
 */
final class CzmlFile {
    private static final int MOST_LABELLED = 100;
    private static final int CLOCK_MULTIPLIER = 60;
    /** Okabe and Ito's colours, which colour-blind readers can tell apart, taken in turn by the terminal types. */
    private static final int[] TYPE_COLOURS = {0x56B4E9, 0xE69F00, 0x009E73, 0xCC79A7, 0xF0E442, 0xD55E00, 0x0072B2};

    private static final int SATELLITE_COLOUR = 0xFFFFFF;
    private static final int GROUND_COLOUR = 0x404040;
    /** About 170 degrees. Cesium's EllipsoidGeodesic throws within 0.0125 radians of the antipode. */
    private static final double LONGEST_GEODESIC_KM = 19_000;

    private final StoredResult result;
    private final Network network;
    private final Trajectories positions;
    private final Instant start;
    private final JsonGenerator json;
    private final BitSet drawn;

    private CzmlFile(StoredResult result, JsonGenerator json) {
        this.result = result;
        this.json = json;
        network = result.network();
        positions = Objects.requireNonNull(result.positions());
        start = Objects.requireNonNull(result.timeline().start());
        drawn = drawn(result);
    }

    /** The nodes that have a position to draw. */
    private static BitSet drawn(StoredResult result) {
        Trajectories positions = Objects.requireNonNull(result.positions());
        BitSet drawn = new BitSet();
        for (int node = 0; node < result.network().nodes().size(); node++) {
            drawn.set(
                    node,
                    result.network().isSatellite(node)
                            ? !runs(positions.tracks().get(node)).isEmpty()
                            : positions.locates(node, 0));
        }
        return drawn;
    }

    static void warn(StoredResult result, Consumer<String> warnings) {
        BitSet drawn = drawn(result);
        int missing = result.network().nodes().size() - drawn.cardinality();
        if (missing > 0) {
            warnings.accept("nodes that have no position are left out with their links: " + missing
                    + " of them, such as " + Place.quote(result.network().name(drawn.nextClearBit(0))) + ".");
        }
    }

    /** Writes a result that has positions and a start date. */
    static void write(StoredResult result, Writer out) throws IOException {
        JsonFactory factory = new JsonFactoryBuilder()
                .characterEscapes(new NoMarkup())
                .rootValueSeparator(",\n")
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        out.write("[\n");
        try (JsonGenerator json = factory.createGenerator(out)) {
            new CzmlFile(result, json).packets();
        }
        out.write("\n]\n");
    }

    private void packets() throws IOException {
        startPacket("document", "Crosslink plan");
        json.writeStringField("version", "1.0");
        json.writeObjectFieldStart("clock");
        json.writeStringField("interval", stepInterval(0, result.timeline().steps()));
        json.writeStringField("currentTime", start.toString());
        json.writeNumberField("multiplier", CLOCK_MULTIPLIER);
        json.writeStringField("range", "LOOP_STOP");
        json.writeEndObject();
        json.writeEndObject();
        for (int node = 0; node < network.nodes().size(); node++) {
            node(node);
        }
        Map<Long, List<Contact>> contactsByLink = result.plan().contacts().stream()
                .collect(Collectors.groupingBy(Contact::link, TreeMap::new, Collectors.toList()));
        for (List<Contact> contacts : contactsByLink.values()) {
            Contact first = contacts.get(0);
            List<String> up = contacts.stream()
                    .map(contact -> interval(contact.startSeconds(), contact.endSeconds()))
                    .toList();
            link(first.pair(), first.type(), up);
        }
        Map<Integer, List<String>> upByPair = new TreeMap<>();
        for (TerrestrialLink link : result.terrestrialLinks()) {
            upByPair.computeIfAbsent(Pair.of(link.from(), link.to()), unused -> new ArrayList<>())
                    .add(stepInterval(link.firstStep(), link.endStep()));
        }
        for (Map.Entry<Integer, List<String>> link : upByPair.entrySet()) {
            link(link.getKey(), Network.NONE, link.getValue());
        }
    }

    private void node(int node) throws IOException {
        if (!drawn.get(node)) {
            return;
        }
        boolean satellite = network.isSatellite(node);
        startPacket(id(node), network.name(node));
        if (satellite) {
            track(positions.tracks().get(node));
        } else {
            json.writeObjectFieldStart("position");
            json.writeArrayFieldStart("cartesian");
            metres(positions.earthFixedKm(node, 0));
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeObjectFieldStart("point");
        json.writeNumberField("pixelSize", network.isStation(node) ? 9 : 5);
        colour(satellite ? SATELLITE_COLOUR : GROUND_COLOUR);
        json.writeEndObject();
        int alike = satellite ? network.satellites() : network.nodes().size() - network.linkable();
        if (network.isStation(node) || alike <= MOST_LABELLED) {
            label(network.name(node));
        }
        json.writeEndObject();
    }

    /** The first and last sample of each stretch in which the satellite has a position. */
    private static List<int[]> runs(Trajectory track) {
        List<int[]> runs = new ArrayList<>();
        int first = 0;
        for (int sample = 0; sample <= track.samples(); sample++) {
            if (sample == track.samples() || Double.isNaN(track.sampleKm(sample)[0])) {
                if (sample - first >= 2) {
                    runs.add(new int[] {first, sample - 1});
                }
                first = sample + 1;
            }
        }
        return runs;
    }

    private void track(Trajectory track) throws IOException {
        List<int[]> runs = runs(track);
        List<String> intervals = runs.stream()
                .map(run -> stepInterval(track.stepOf(run[0]), track.stepOf(run[1])))
                .toList();
        availability(intervals);
        boolean several = runs.size() > 1;
        json.writeFieldName("position");
        if (several) {
            json.writeStartArray();
        }
        for (int i = 0; i < runs.size(); i++) {
            json.writeStartObject();
            if (several) {
                json.writeStringField("interval", intervals.get(i));
            }
            json.writeStringField("epoch", start.toString());
            json.writeStringField("referenceFrame", "FIXED");
            json.writeStringField("interpolationAlgorithm", "LAGRANGE");
            json.writeNumberField("interpolationDegree", Trajectory.DEGREE);
            json.writeArrayFieldStart("cartesian");
            for (int sample = runs.get(i)[0]; sample <= runs.get(i)[1]; sample++) {
                json.writeNumber(result.timeline().secondsAt(track.stepOf(sample)));
                metres(track.sampleKm(sample));
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        if (several) {
            json.writeEndArray();
        }
    }

    private void label(String name) throws IOException {
        json.writeObjectFieldStart("label");
        json.writeStringField("text", name);
        json.writeStringField("font", "12px sans-serif");
        json.writeStringField("horizontalOrigin", "LEFT");
        json.writeObjectFieldStart("pixelOffset");
        json.writeFieldName("cartesian2");
        json.writeArray(new int[] {8, 0}, 0, 2);
        json.writeEndObject();
        json.writeEndObject();
    }

    /** A terrestrial link has the type {@link Network#NONE}. */
    private void link(int pair, int type, List<String> up) throws IOException {
        int from = Pair.low(pair);
        int to = Pair.high(pair);
        if (!drawn.get(from) || !drawn.get(to)) {
            return;
        }
        boolean terrestrial = type == Network.NONE;
        startPacket(
                "link-" + (from + 1) + "-" + (to + 1) + "-" + (type + 1),
                network.name(from) + " - " + network.name(to) + " ("
                        + (terrestrial ? Rates.TERRESTRIAL : network.types().get(type)) + ")");
        availability(up);
        json.writeObjectFieldStart("polyline");
        json.writeObjectFieldStart("positions");
        if (terrestrial && station(from).greatCircleKm(station(to)) > LONGEST_GEODESIC_KM) {
            Vector middle = station(from).halfWayTo(station(to)).earthFixed();
            json.writeArrayFieldStart("cartesian");
            metres(positions.earthFixedKm(from, 0));
            metres(new double[] {middle.xKm(), middle.yKm(), middle.zKm()});
            metres(positions.earthFixedKm(to, 0));
            json.writeEndArray();
        } else {
            json.writeFieldName("references");
            json.writeArray(new String[] {id(from) + "#position", id(to) + "#position"}, 0, 2);
        }
        json.writeEndObject();
        json.writeStringField("arcType", terrestrial ? "GEODESIC" : "NONE");
        json.writeNumberField("width", 1.5);
        json.writeObjectFieldStart("material");
        json.writeObjectFieldStart("solidColor");
        colour(terrestrial ? GROUND_COLOUR : TYPE_COLOURS[type % TYPE_COLOURS.length]);
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndObject();
    }

    private Location station(int node) {
        return Geodesy.locationOf(positions.earthFixedKm(node, 0));
    }

    private void startPacket(String id, String name) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", id);
        json.writeStringField("name", name);
    }

    private static String id(int node) {
        return "node-" + (node + 1);
    }

    private void availability(List<String> intervals) throws IOException {
        json.writeFieldName("availability");
        json.writeArray(intervals.toArray(String[]::new), 0, intervals.size());
    }

    private void metres(double[] km) throws IOException {
        for (double coordinate : km) {
            json.writeNumber(Math.round(1000 * coordinate));
        }
    }

    private void colour(int rgb) throws IOException {
        json.writeObjectFieldStart("color");
        json.writeFieldName("rgba");
        json.writeArray(new int[] {rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF, 0xFF}, 0, 4);
        json.writeEndObject();
    }

    private String stepInterval(int firstStep, int endStep) {
        Timeline timeline = result.timeline();
        return interval((double) timeline.secondsAt(firstStep), (double) timeline.secondsAt(endStep));
    }

    private String interval(double startSeconds, double endSeconds) {
        return Times.utc(start, startSeconds) + "/" + Times.utc(start, endSeconds);
    }

    /** Escapes what HTML would act on, so that the document may also be pasted into a page's script. */
    private static final class NoMarkup extends CharacterEscapes {
        private static final long serialVersionUID = 1L;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            "<>&".chars().forEach(c -> codes[c] = ESCAPE_STANDARD);
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
