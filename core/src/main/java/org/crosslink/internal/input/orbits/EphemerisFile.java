package org.crosslink.internal.input.orbits;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crosslink.internal.geometry.EphemerisParsers;
import org.crosslink.internal.geometry.EphemerisParsers.Parsed;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.geometry.OrbitDataException;
import org.crosslink.internal.input.text.LimitedReader;
import org.crosslink.internal.input.text.Lines;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.TextFile;

/**
 * OEM and SP3 files, which Orekit parses. It holds a whole file as objects, so a first pass checks the limits and the
 * encoding before it sees any of the text.
 */
final class EphemerisFile {
    static final LimitedReader.Limits TEXT = new LimitedReader.Limits(64_000_000, 400_000, 10_000);

    private static final LimitedReader.Limits XML = LimitedReader.Limits.of(32_000_000);

    /** Orekit is strict about where comments stand and what they hold. Files joined end to end repeat their header. */
    private static final Pattern NOT_NEEDED =
            Pattern.compile("\\s*+(COMMENT|CREATION_DATE|ORIGINATOR|MESSAGE_ID|CLASSIFICATION|CCSDS_OEM_VERS)\\b");

    private static final Pattern OBJECT_NAME = Pattern.compile("OBJECT_NAME\\s*+=");

    private EphemerisFile() {}

    static List<EphemerisObject> sp3(Path file, Consumer<String> warnings) {
        Lines.walk(file, TEXT, warnings, (line, place) -> {});
        return parse(file, line -> false, EphemerisParsers::sp3);
    }

    static List<EphemerisObject> oem(Path file, Consumer<String> warnings) {
        List<String> names = new ArrayList<>();
        Lines.walk(file, TEXT, warnings, (line, place) -> {
            Matcher key = OBJECT_NAME.matcher(line);
            if (key.lookingAt()) {
                names.add(ElementSets.name(line.substring(key.end()), place));
            }
        });
        AtomicBoolean versionSeen = new AtomicBoolean();
        Predicate<String> hidden = line -> {
            Matcher key = NOT_NEEDED.matcher(line);
            return key.lookingAt() && (!key.group(1).equals("CCSDS_OEM_VERS") || versionSeen.getAndSet(true));
        };
        return parse(file, hidden, (fileName, text) -> EphemerisParsers.oem(fileName, text, names));
    }

    static List<EphemerisObject> oemXml(Path file, Consumer<String> warnings) {
        List<String> names = new ArrayList<>();
        XmlFile.walk(file, XML, warnings, (element, text, place) -> {
            if (element.equals("OBJECT_NAME")) {
                names.add(ElementSets.name(text, place));
            }
        });
        return parse(file, line -> false, (fileName, text) -> EphemerisParsers.oem(fileName, text, names));
    }

    private static List<EphemerisObject> parse(
            Path file, Predicate<String> hidden, BiFunction<String, Reader, List<Parsed>> parser) {
        Place place = Place.of(file);
        List<Parsed> objects;
        try (LineByLine text = new LineByLine(TextFile.open(file), hidden)) {
            try {
                objects = parser.apply(String.valueOf(file.getFileName()), text);
            } catch (OrbitDataException e) {
                throw Place.of(file, text.line()).error(e.problem(), e.remedy());
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        Map<String, Long> countByName =
                objects.stream().collect(Collectors.groupingBy(Parsed::name, Collectors.counting()));
        return objects.stream()
                .map(object -> EphemerisObject.of(
                        countByName.getOrDefault(object.name(), 0L) > 1
                                ? object.name() + " (" + object.id() + ")"
                                : object.name(),
                        object.id().matches("\\d{1,9}") ? Integer.parseInt(object.id()) : NamedOrbit.NO_NUMBER,
                        object.orbit(),
                        place))
                .toList();
    }
}
