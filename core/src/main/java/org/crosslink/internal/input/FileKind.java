package org.crosslink.internal.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosslink.internal.input.orbits.OrbitFile;
import org.crosslink.internal.input.orbits.UnreadFormats;
import org.crosslink.internal.input.sight.SightFiles;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Sniff;
import org.jspecify.annotations.Nullable;

/** The files that describe a problem, so that one which is given in another's place is told where it goes. */
public enum FileKind {
    SCENARIO("a scenario", "Give it with no option before it, as in: crosslink plan FILE --out DIR."),
    NODES("a table of nodes", "Give it with --nodes, beside --visibility, or under 'nodes' in a scenario file."),
    ORBITS(
            "an orbit file",
            "Plan a scenario file that names it, such as this in the current folder:"
                    + " {duration: 2h, satellites: [{file: FILE, terminals: {cross: 4,"
                    + " down: 1}}], stations: [{name: Denver, lat: 39.74, lon: -104.99, terminals: {down: 2}}]}"),
    SIGHT(
            "a file of lines of sight",
            "Give it with --visibility, beside --nodes, or under 'visibility' in a scenario file.");

    private final String label;
    private final String remedy;

    FileKind(String label, String remedy) {
        this.label = label;
        this.remedy = remedy;
    }

    /** Reads a file that should be of this kind. Other kinds are considered only once the reader has refused it. */
    public <T> T read(Path file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException refusal) {
            FileKind found = Files.isRegularFile(file) ? kindOf(file) : null;
            if (found == null) {
                throw UnreadFormats.refusal(file).orElse(refusal);
            }
            if (found == this) {
                throw refusal;
            }
            throw Place.of(file)
                    .error(
                            "this is " + found.label + ", not " + label,
                            found.remedy.replace("FILE", Place.yaml(file.toString())));
        }
    }

    private @Nullable FileKind kindOf(Path file) {
        try {
            Sniff start = new Sniff(file);
            return Stream.concat(Stream.of(this), Stream.of(values()))
                    .filter(kind -> kind.fits(file, start))
                    .findFirst()
                    .orElse(null);
        } catch (InputException unreadable) {
            return null;
        }
    }

    private boolean fits(Path file, Sniff start) {
        return switch (this) {
            case SCENARIO -> start.has("(?-i)(^|\\A\\{.*?)[\" ]{0,9}(satellites|nodes|visibility)\"?:");
            case NODES -> start.has("^(?!.*: )(?=.*\\b(name|node)\\b)(?=.*\\b(kind|type)\\b).*\\b(cross|down)");
            case ORBITS -> OrbitFile.recognises(start);
            case SIGHT -> SightFiles.recognises(file);
        };
    }
}
