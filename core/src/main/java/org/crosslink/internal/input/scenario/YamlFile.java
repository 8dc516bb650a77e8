package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.TextFile;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** Parses YAML into a tree that keeps its lines and leaves every scalar as text. */
final class YamlFile {
    /** The key of a scenario or study that says where its paths start, if not in its own folder. */
    static final String PATHS_FROM = "paths_from";

    private static final int MAX_DEPTH = 50;
    /** Keys, scalars, lists, maps and aliases. Each takes some hundreds of bytes in the parser's tree. */
    private static final int MAX_VALUES = 400_000;

    private static final int MAX_CHARACTERS = 3_000_000;

    private static final String LISTS_IN_FILES = "Put long lists of satellites and stations in files of their own.";

    private static final String INVALID = "this is not valid YAML: ";
    private static final Pattern STRAY = Pattern.compile("found character '(.+?)' that cannot start any token");

    private YamlFile() {}

    static Value read(Path file, Consumer<String> warnings) {
        return parse(TextFile.read(file, warnings), file, warnings);
    }

    /** Parses text as if it were that file's. */
    static Value parse(String given, Path file, Consumer<String> warnings) {
        // Text copied from a web page has no-break spaces, which YAML would take for letters.
        String text = given.replace('\u00A0', ' ');
        if (text.length() > MAX_CHARACTERS) {
            throw Place.of(file)
                    .error(
                            "it has more than " + MAX_CHARACTERS + " characters, too many for a scenario",
                            LISTS_IN_FILES);
        }
        // An alias is shared, not copied, so any number of them is cheap.
        LoadSettings settings = LoadSettings.builder()
                .setMaxAliasesForCollections(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 1)
                .build();
        try {
            checkSize(file, new Parse(settings).parseString(text));
            Node root = new Compose(settings)
                    .composeString(text)
                    .orElseThrow(() -> Place.of(file).error("it is empty", "Start from one of the examples."));
            return withItsFolder(
                    new Value("the file", root, place(file, root.getStartMark()), new Value.Origin(file, warnings)));
        } catch (MarkedYamlEngineException e) {
            throw explain(e, place(file, e.getProblemMark()));
        } catch (ReaderException e) {
            int offset = text.indexOf(e.getCodePoint());
            throw Place.of(file, text.substring(0, offset + 1).lines().count())
                    .error(
                            String.format(Locale.ROOT, "YAML does not allow the character U+%04X", e.getCodePoint()),
                            "Remove it, and save the file as UTF-8 text.");
        } catch (YamlEngineException | IllegalArgumentException e) {
            // The parser lets the second through for an escape that is no character.
            throw Place.of(file).error(INVALID + e.getMessage(), "Start from one of the examples.");
        }
    }

    private static Value withItsFolder(Value root) {
        Value.Origin own = root.origin();
        return root.isScalar() || root.isList()
                ? root
                : root.find(PATHS_FROM)
                        .map(folder -> new Value.Origin(own.file(), folder.path(), own.warnings(), own.locate()))
                        .map(origin -> new Value(root.key(), root.node(), root.place(), origin))
                        .orElse(root);
    }

    /** The parser blames every stray character on indentation, and words a second document back to front. */
    private static InputException explain(MarkedYamlEngineException e, Place place) {
        Matcher stray = STRAY.matcher(e.getProblem());
        if (stray.find()) {
            String character = stray.group(1);
            if (character.contains("TAB")) {
                return place.error(INVALID + "a tab cannot stand here", "Use spaces.");
            }
            return place.error(
                    INVALID + "a key or value cannot start with " + character,
                    "Put the text in 'single quotes'"
                            + (character.equals("`") ? ", or remove a ``` line that was copied with the file." : "."));
        }
        if (e.getProblem().contains("another document")) {
            return place.error(
                    "a second YAML document starts here", "Remove the ---, or give each document its own file.");
        }
        String context = e.getContext() == null || e.getContext().isEmpty()
                ? ""
                : ", " + e.getContext()
                        + e.getContextMark()
                                .map(mark -> " from line " + (mark.getLine() + 1))
                                .orElse("");
        return place.error(
                INVALID + e.getProblem().replaceAll("\\p{Cc}", " ") + context,
                "Indent with spaces, close every bracket, and put text with : # * or \\ in 'single quotes'.");
    }

    /** The tree is built by recursion, which deep nesting would overflow. */
    private static void checkSize(Path file, Iterable<Event> events) {
        int depth = 0;
        int values = 0;
        for (Event event : events) {
            if (event instanceof NodeEvent && ++values > MAX_VALUES) {
                throw place(file, event.getStartMark())
                        .error("it has more than " + MAX_VALUES + " keys and values", LISTS_IN_FILES);
            }
            if (event instanceof CollectionEndEvent) {
                depth--;
            } else if (event instanceof CollectionStartEvent && ++depth > MAX_DEPTH) {
                throw place(file, event.getStartMark())
                        .error("it is nested more than " + MAX_DEPTH + " deep", "Check the brackets and indentation.");
            }
        }
    }

    private static Place place(Path file, Optional<Mark> mark) {
        return Place.of(file, mark.map(at -> at.getLine() + 1).orElse(0));
    }
}
