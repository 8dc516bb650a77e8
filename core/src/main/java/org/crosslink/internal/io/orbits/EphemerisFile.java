package org.crosslink.internal.io.orbits;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crosslink.internal.io.text.LimitedReader;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.TextFile;
import org.crosslink.internal.orbit.EphemerisParsers;
import org.crosslink.internal.orbit.EphemerisParsers.Parsed;
import org.crosslink.internal.orbit.NamedOrbit;
import org.crosslink.internal.orbit.OrbitDataException;

/**
 * OEM and SP3 files, which Orekit parses. It holds a whole file as objects, so a first pass checks the limits and the
 * encoding before it sees any of the text.
 */
final class EphemerisFile {
    static final LimitedReader.Limits TEXT = new LimitedReader.Limits(64_000_000, 400_000, 10_000);

    private EphemerisFile() {}

    static List<EphemerisObject> sp3(Path file, Consumer<String> warnings) {
        checkText(file, warnings);
        return parse(file, EphemerisParsers::sp3);
    }

    static List<EphemerisObject> oem(Path file, Consumer<String> warnings) {
        checkText(file, warnings);
        return parse(file, EphemerisParsers::oem);
    }

    static List<EphemerisObject> oemXml(Path file, Consumer<String> warnings) {
        XmlFile.walk(file, LimitedReader.Limits.of(TEXT.characters()), warnings, (name, text, place) -> {});
        return parse(file, EphemerisParsers::oem);
    }

    private static void checkText(Path file, Consumer<String> warnings) {
        try (Reader text = new LimitedReader(file, TEXT, warnings)) {
            text.transferTo(Writer.nullWriter());
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private static List<EphemerisObject> parse(Path file, BiFunction<String, Reader, List<Parsed>> parser) {
        Place place = Place.of(file);
        List<Parsed> objects;
        try (LineByLine text = new LineByLine(TextFile.open(file))) {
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
