package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.geometry.Sun;
import org.crosslink.internal.geometry.Vector;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.model.ViewLimits;
import org.jspecify.annotations.Nullable;

/** Real terminals by name, and where they may point. Nodes that are alike share one entry of {@code builds}. */
record FieldList(Scenario scenario) implements DataBlock {
    private static final Duration DAY = Duration.ofDays(1);

    /** A node's terminals that are listed under one type. The view is null without orbits. */
    private record Group(
            int count, List<Terminal> named, @Nullable ViewLimits view) {}

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        Map<List<Group>, Integer> builds = new LinkedHashMap<>();
        json.writeArrayFieldStart("buildOfNode");
        for (int node = 0; node < scenario.network().linkable(); node++) {
            List<Group> build = groups(node);
            builds.putIfAbsent(build, builds.size());
            json.writeObject(builds.get(build));
        }
        json.writeEndArray();
        json.writeArrayFieldStart("builds");
        for (List<Group> build : builds.keySet()) {
            json.writeStartArray();
            for (Group group : build) {
                write(group, json);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        Instant start = scenario.timeline().start();
        if (start != null && scenario.realTerminals().pointing() != null) {
            writeSun(start, json);
        }
    }

    private List<Group> groups(int id) {
        Network network = scenario.network();
        Node node = network.nodes().get(id);
        Pointing pointing = scenario.realTerminals().pointing();
        List<Group> groups = new ArrayList<>();
        for (String type : network.types()) {
            groups.add(new Group(
                    node.terminals().getOrDefault(type, 0),
                    node.named().stream()
                            .filter(each -> each.type().equals(type))
                            .toList(),
                    pointing == null ? null : pointing.viewLimits(id, groups.size())));
        }
        return groups;
    }

    private void write(Group group, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("count", group.count());
        json.writeArrayFieldStart("named");
        for (Terminal terminal : group.named()) {
            write(terminal, json);
        }
        json.writeEndArray();
        ViewLimits view = group.view();
        if (view != null) {
            json.writeBooleanField("steersInYaw", view.steersInYaw());
            json.writeNumberField("sunExclusion", view.sunExclusionDeg());
            numbers("sky", json, view.minElevationDeg(), view.maxElevationDeg());
            json.writeArrayFieldStart("horizon");
            for (ViewLimits.Point point : view.horizon()) {
                json.writeArray(new double[] {point.azimuthDeg(), point.elevationDeg()}, 0, 2);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void write(Terminal terminal, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", terminal.name());
        List<String> types = scenario.network().types();
        numbers(
                "also",
                json,
                terminal.also().stream().mapToDouble(types::indexOf).toArray());
        FieldOfRegard field = terminal.field();
        if (field.azimuth() != null) {
            numbers("azimuth", json, field.azimuth().fromDeg(), field.azimuth().toDeg());
        }
        if (field.elevation() != null) {
            numbers(
                    "elevation",
                    json,
                    field.elevation().fromDeg(),
                    field.elevation().toDeg());
        }
        FieldOfRegard.Cone cone = field.cone();
        if (cone != null) {
            numbers("cone", json, cone.azimuthDeg(), cone.elevationDeg(), cone.halfAngleDeg());
        }
        json.writeEndObject();
    }

    /** The Sun's Earth-fixed direction at time 0 and every 24 hours from then, in which it moves by under a degree. */
    private void writeSun(Instant start, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("sunByDay");
        for (long day = 0; day <= scenario.timeline().horizonSeconds() / DAY.toSeconds() + 1; day++) {
            Vector sun = Sun.earthFixed(start.plus(DAY.multipliedBy(day)));
            json.writeArray(new double[] {sun.xKm(), sun.yKm(), sun.zKm()}, 0, 3);
        }
        json.writeEndArray();
    }

    private static void numbers(String key, JsonGenerator json, double... values) throws IOException {
        json.writeFieldName(key);
        json.writeArray(values, 0, values.length);
    }
}
