package org.crosslink.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The commented files that {@code crosslink new} gives. Each is a resource in {@code starters}, named by its label. */
enum Starter {
    RELAY_NETWORK("High relays that keep low customer satellites in touch with the ground", "relay", "relays"),
    LASER_SHELL("A shell whose laser terminals have limited travel and must avoid the Sun", "laser", "lasers"),
    IMAGING_FLEET("Imagers that store their data until they pass over a station", "imaging", "imager", "imagers"),
    BROADBAND("A shell that carries traffic between cities and gateways", "broadband shell", "broadband network"),
    STUDY("A study that finds the cheapest design of the relay network", "sweep");

    private static final String SCENARIO_SCHEMA = "scenario.schema.json";
    private static final String STUDY_SCHEMA = "study.schema.json";

    private final String summary;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> otherNames;

    Starter(String summary, String... otherNames) {
        this.summary = summary;
        this.otherNames = List.of(otherNames);
    }

    static List<String> labels() {
        return Stream.of(values()).map(Starter::label).toList();
    }

    /** In any letter case, and with anything or nothing between its words. */
    static Optional<Starter> named(String typed) {
        return Stream.of(values())
                .filter(starter -> Stream.concat(Stream.of(starter.label()), starter.otherNames.stream())
                        .anyMatch(name -> letters(name).equals(letters(typed))))
                .findFirst();
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_\\h]", "");
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String summary() {
        return summary;
    }

    String text() {
        return resource("starters/" + label() + ".yaml");
    }

    /** With a first line that tells an editor of the schema in the same folder. */
    String textBesideSchema() {
        return "# yaml-language-server: $schema=./" + (this == STUDY ? STUDY_SCHEMA : SCENARIO_SCHEMA) + "\n" + text();
    }

    /** The texts of the files that {@link #textBesideSchema} refers to, by name. */
    Map<String, String> companions() {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(SCENARIO_SCHEMA, resource("schemas/" + SCENARIO_SCHEMA));
        if (this == STUDY) {
            files.put(STUDY_SCHEMA, resource("schemas/" + STUDY_SCHEMA));
            files.put(RELAY_NETWORK.label() + ".yaml", RELAY_NETWORK.textBesideSchema());
        }
        return files;
    }

    private static String resource(String path) {
        try (InputStream in = Objects.requireNonNull(Starter.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
