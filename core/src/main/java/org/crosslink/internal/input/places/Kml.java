package org.crosslink.internal.input.places;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.LimitedReader;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Sniff;
import org.crosslink.internal.input.text.TextFile;
import org.crosslink.internal.input.text.XmlFile;
import org.jspecify.annotations.Nullable;

/** The placemarks of KML that are points, in any folders. Links to other documents are not followed. */
final class Kml implements XmlFile.Visitor {
    private static final LimitedReader.Limits LIMITS = LimitedReader.Limits.of(64_000_000);
    private static final double MAX_WEIGHT = 1e15;

    private final List<String> weights;
    private final PlaceList collector;
    /** The elements that are open, the innermost first. */
    private final Deque<String> open = new ArrayDeque<>();

    private int passedOver;
    private @Nullable Placemark placemark;

    /** What has been read of one. */
    private static final class Placemark {
        final Place place;
        final String id;
        final Map<String, String> data = new HashMap<>();
        String name = "";
        String dataName = "";

        @Nullable
        Location point;

        Placemark(Place place, String id) {
            this.place = place;
            this.id = id;
        }
    }

    private Kml(List<String> weights, PlaceList collector) {
        this.weights = weights;
        this.collector = collector;
    }

    /** Whether a file is KML, or KMZ: an archive that holds KML. */
    static boolean isOne(Path file, Sniff start) {
        if (!start.isWorkbook()) {
            return start.has("\\A<") && start.has("<(\\w{1,20}:)?(kml|Placemark)[\\s>]");
        }
        try (ZipFile archive = new ZipFile(file.toFile())) {
            return document(archive).isPresent();
        } catch (IOException | IllegalArgumentException damaged) {
            // The reader of workbooks says what is wrong with it.
            return false;
        }
    }

    static void read(Path file, List<String> weights, Consumer<String> warnings, PlaceList collector) {
        Kml kml = new Kml(weights, collector);
        if (Sniff.isZip(file)) {
            try (ZipFile archive = new ZipFile(file.toFile())) {
                XmlFile.walk(
                        file,
                        new LimitedReader(
                                file,
                                LIMITS,
                                TextFile.open(file, archive, document(archive).orElseThrow(), warnings)),
                        kml);
            } catch (IOException e) {
                throw TextFile.unreadable(file, e);
            }
        } else {
            XmlFile.walk(file, LIMITS, warnings, kml);
        }
        if (kml.passedOver > 0) {
            warnings.accept(file + ": only placemarks that are points are read. Passed over: " + kml.passedOver
                    + " with another shape, or linked from elsewhere.");
        }
    }

    /** The main document is the first of those that are least deep in folders. */
    private static Optional<ZipEntry> document(ZipFile archive) {
        return archive.stream()
                .map(ZipEntry.class::cast)
                .filter(part -> part.getName().toLowerCase(Locale.ROOT).endsWith(".kml"))
                .min(Comparator.comparingLong(
                        part -> part.getName().chars().filter(c -> c == '/').count()));
    }

    @Override
    public void start(String name, Map<String, String> attributes, Place place) {
        open.push(name);
        if (name.equals("Placemark")) {
            placemark = new Placemark(place, attributes.getOrDefault("id", ""));
        } else if (name.equals("NetworkLink")) {
            passedOver++;
        } else if (placemark != null && (name.equals("Data") || name.equals("SimpleData"))) {
            placemark.dataName = Column.key(attributes.getOrDefault("name", ""));
        }
    }

    @Override
    public void element(String name, String text, Place place) {
        open.pop();
        Placemark mark = placemark;
        if (mark == null) {
            return;
        }
        switch (open.peek() + "/" + name) {
            case "Placemark/name" -> mark.name = text;
            case "Data/value", "SchemaData/SimpleData" -> {
                if (mark.dataName.equals("name") || weights.contains(mark.dataName)) {
                    mark.data.put(mark.dataName, text.strip());
                }
                collector.note(mark.dataName, text);
            }
            case "Point/coordinates" -> {
                if (mark.point != null) {
                    throw place.error("this placemark has several points", "Give each its own placemark.");
                }
                mark.point = location(text.strip(), place);
            }
            default -> {}
        }
        if (name.equals("Placemark")) {
            end(mark);
        }
    }

    private void end(Placemark mark) {
        placemark = null;
        if (mark.point == null) {
            passedOver++;
            collector.forgetNotes();
            return;
        }
        double weight = weights.stream()
                .map(key -> mark.data.getOrDefault(key, ""))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(text -> Decimals.parse(weights.get(0), text, mark.place, -MAX_WEIGHT, MAX_WEIGHT))
                .orElse(Double.NaN);
        collector.add(
                mark.name.isBlank() ? mark.data.getOrDefault("name", mark.id) : mark.name,
                mark.id,
                mark.point,
                weight,
                mark.place);
    }

    private static Location location(String text, Place place) {
        String[] parts = text.split(",", -1);
        if (parts.length < 2 || parts.length > 3) {
            throw place.error(
                    Place.quote(text) + " is not the coordinates of a point",
                    "Write longitude,latitude,metres with points for decimals, as in -104.99,39.74,1600.");
        }
        double[] numbers = Stream.of(parts)
                .mapToDouble(part -> Decimals.parse("a coordinate", part, place, -1e9, 1e9))
                .toArray();
        return new Location(numbers[1], numbers[0], numbers.length > 2 ? numbers[2] / 1000 : 0);
    }
}
