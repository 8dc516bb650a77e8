package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crosslink.Contact;
import org.crosslink.Evaluation;
import org.crosslink.ExistingPlan;
import org.crosslink.Export;
import org.crosslink.Outage;
import org.crosslink.Plan;
import org.crosslink.Planner;
import org.crosslink.Scenario;
import org.crosslink.Terminal;
import org.crosslink.internal.output.export.ExportFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryAgreesTest {
    private static final Duration TEN_MINUTES = Duration.ofMinutes(10);

    /** A small network with every key of real terminals, which {@link #builtInCode} gives too. */
    private static final String REAL = """
            start: 2026-06-21T00:00:00Z
            duration: 10min
            transition: 5s
            satellites:
              - name: backbone
                walker: {name: S, planes: 2, per_plane: 5, phasing: 1, altitude_km: 3000, inclination_deg: 55}
                attitude: yaw_steering
                terminals:
                  cross:
                    - {name: fore, azimuth_deg: [-100, 100], elevation_deg: [-60, 20]}
                    - {name: aft, azimuth_deg: [80, 280], also: down}
                    - {name: wide, cone: {azimuth_deg: 90, elevation_deg: -20, half_angle_deg: 80}}
                  down: 1
            stations:
              - name: G
                lat: 30
                lon: 90
                altitude_m: 2400
                terminals: {down: [{name: east, azimuth_deg: [0, 200]}, {name: west, azimuth_deg: [160, 360]}]}
                horizon: [[0, 5], [120, 40], [240, 15]]
                weather: {clear: 0.6, cloudy_spell: 5min}
              - {name: H, lat: -20, lon: -60, terminals: {down: 1}, horizon: [[0, 30], [180, 0]]}
            weather: {trials: 7}
            links:
              cross: {min_range_km: 4000, sun_exclusion_deg: 25, max_tracking_deg_s: 0.07, slew_deg_s: 3, acquisition: 20s}
              down: {transition: 12s}
            """;

    private static final List<Outage> OUTAGES = List.of(
            Outage.ofNode("S-1-1").withStart(Duration.ofMinutes(2)).withEnd(Duration.ofMinutes(5)),
            Outage.ofPair("S-2-*", "S-2-3").withStart(Duration.ofMinutes(7)),
            Outage.ofNode("G").withType("down").withEnd(Duration.ofMinutes(1)),
            Outage.ofType("cross").withStart(Duration.ofMinutes(9)));

    private static final String SAME_OUTAGES = """
            - {node: S-1-1, start: 2min, end: 5min}
            - {pair: ['S-2-*', S-2-3], start: 7min}
            - {node: G, type: down, end: 1min}
            - {type: cross, start: 9min}
            """;

    private final Planner planner = new Planner().effort(0.02).threads(1);

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({
        "mixed-orbits, auto, /criteria/avg_latency_ms",
        "iridium-like, grid, /criteria/avg_latency_ms",
        "traffic, auto, /latency_ms/mean"
    })
    void theLibraryGivesTheCommandsPlanAndFigures(String example, String method, String latency) throws IOException {
        Path file = Path.of("..", "examples", example + ".yaml");
        Invocation.inAPipe(
                "plan",
                file,
                "--duration",
                "150s",
                "--transition",
                "20s",
                "--method",
                method,
                "--effort",
                "0.02",
                "--seed",
                7,
                "--out",
                dir);

        Plan plan = new Planner()
                .method(method)
                .effort(0.02)
                .seed(7)
                .threads(1)
                .plan(Scenario.load(file).withDuration(Duration.ofSeconds(150)).withTransition(Duration.ofSeconds(20)));

        assertThat(plan.contacts().stream()
                        .map(c -> String.join(
                                ",",
                                c.from(),
                                c.to(),
                                c.type(),
                                "" + c.start().toSeconds(),
                                "" + c.end().toSeconds())))
                .isNotEmpty()
                .containsExactlyElementsOf(Files.readAllLines(dir.resolve("plan.csv")).stream()
                        .skip(1)
                        .toList());
        assertSameResult(plan, dir);
        JsonNode summary = summary(dir);
        assertThat(plan.score()).isEqualTo(summary.get("score").asDouble());
        assertThat(plan.lowerBound()).isEqualTo(summary.get("lower_bound").asDouble());
        assertThat(plan.boundWithTransitions())
                .isEqualTo(summary.get("bound_with_transitions").asDouble());
        assertThat(plan.timeAtIdealConnectivity())
                .isEqualTo(summary.get("time_at_ideal_connectivity").asDouble());
        assertThat(plan.meanLatencyMs()).isEqualTo(summary.at(latency).asDouble());
        assertThat(plan.demandServed().orElse(-1))
                .isEqualTo(summary.path("demand_served").asDouble(-1));
    }

    private static Scenario builtInCode() {
        return Scenario.builder(Instant.parse("2026-06-21T00:00:00Z"), TEN_MINUTES)
                .transition(Duration.ofSeconds(5))
                .walker("S", 2, 5, 1, 3000, 55, Map.of("down", 1))
                .group("backbone")
                .attitude("yaw_steering")
                .terminals(
                        Terminal.of("cross", "fore").withAzimuthDeg(-100, 100).withElevationDeg(-60, 20),
                        Terminal.of("cross", "aft").withAzimuthDeg(80, 280).withOtherTypes("down"))
                .terminals(Terminal.of("cross", "wide").withConeDeg(90, -20, 80))
                .station("G", 30, 90, Map.of())
                .stationAltitudeM(2400)
                .terminals(
                        Terminal.of("down", "east").withAzimuthDeg(0, 200),
                        Terminal.of("down", "west").withAzimuthDeg(160, 360))
                .horizonPointDeg(0, 5)
                .horizonPointDeg(120, 40)
                .horizonPointDeg(240, 15)
                .weather(0.6, Duration.ofMinutes(5))
                .station("H", -20, -60, Map.of("down", 1))
                .horizonPointDeg(0, 30)
                .horizonPointDeg(180, 0)
                .weatherTrials(7)
                .minRangeKm("cross", 4000)
                .sunExclusionDeg("cross", 25)
                .maxTrackingDegPerSecond("cross", 0.07)
                .slewDegPerSecond("cross", 3)
                .acquisition("cross", Duration.ofSeconds(20))
                .transition("down", Duration.ofSeconds(12))
                .build();
    }

    /** The real network, or ten satellites that are planned for an objective. */
    private Path scenarioFile(String kind) throws IOException {
        String shell = """
                start: 2026-06-21T00:00:00Z
                duration: 10min
                transition: 20s
                satellites:
                  - walker: {name: S, planes: 2, per_plane: 5, phasing: 1, altitude_km: 3000, inclination_deg: 55}
                    terminals: {cross: 3, down: 1}
                """;
        String station = "stations: [{name: G, lat: 30, lon: 90, terminals: {down: 2}}]\n";
        String rates = "links: {cross: {rate: 100Mbps}, down: {rate: 50Mbps}}\n";
        String demand = """
                sites: [{name: A, lat: 10, lon: 20}, {name: B, lat: -20, lon: 130}]
                demand: [{from: A, to: B, rate: 150Mbps}]
                """;
        String text = switch (kind) {
            case "real" -> REAL;
            case "latency" -> shell + station;
            case "traffic" -> shell + station + demand + "objective: traffic\n";
            case "throughput" -> shell + station + demand + rates + "objective: throughput\n";
            case "delivery" ->
                shell + "    data: {rate: 20Mbps, storage: 5Gbit}\n" + station + rates + "objective: delivery\n";
            case "choice" -> shell + """
                    stations:
                      - {name: G, lat: 30, lon: 90, terminals: {down: 2}}
                      - {choose: 1, from: [{name: P, lat: 0, lon: 0}, {name: Q, lat: -30, lon: -90}], terminals: {down: 1}}
                    """;
            default -> throw new IllegalArgumentException(kind);
        };
        return Files.writeString(dir.resolve("scenario.yaml"), text);
    }

    @Test
    void realTerminalsAndWeatherFromCodeAreThoseOfAFile() throws IOException {
        Path result = run("plan", scenarioFile("real"), "--effort=0.02");

        Plan plan = planner.plan(builtInCode());

        assertSameResult(plan, result);
        assertThat(plan.contacts()).anyMatch(contact -> contact.toTerminal().equals(Optional.of("aft")));
        assertThat(plan.figurePaths())
                .contains("weather.availability.p5", "groups.backbone.latency_p95_ms", "longest_outage_s");
    }

    @Test
    void soAreTheOptionsOfASearch() throws IOException {
        Path file = scenarioFile("latency");
        Path result = run(
                "plan",
                file,
                "--effort=0.02",
                "--survive",
                "--min-contact=2min",
                "--acquisition-cost=50",
                "--weights=max_latency_ms=5",
                "--max-acquisitions=cross=6");

        Plan plan = planner.survive(true)
                .minContact(Duration.ofMinutes(2))
                .acquisitionCost(50)
                .plan(Scenario.load(file).withWeight("max_latency_ms", 5).withMaxAcquisitionsPerHour("cross", 6));

        assertSameResult(plan, result);
        assertThat(plan.holds("run.survive")).isTrue();
        assertThat(plan.holds("survival.survives"))
                .isEqualTo(summary(result).at("/survival/survives").booleanValue());
    }

    @ParameterizedTest
    @ValueSource(strings = {"real", "latency", "traffic", "delivery", "throughput", "choice"})
    void evaluatingReplayingAndReplanningAreTheCommands(String kind) throws IOException {
        Path file = scenarioFile(kind);
        Scenario scenario = Scenario.load(file);
        Plan plan = planner.plan(scenario);
        Path folder = dir.resolve("planned");
        plan.write(folder);
        Path outages = Files.writeString(dir.resolve("outages.yaml"), SAME_OUTAGES);

        String evaluated =
                Invocation.inAPipe("evaluate", file, "--plan", folder).out();
        for (ExistingPlan existing : List.of(
                ExistingPlan.of(plan),
                ExistingPlan.of(plan.contacts()),
                ExistingPlan.of(folder),
                ExistingPlan.of(folder.resolve("plan.csv")))) {
            Evaluation evaluation = planner.evaluate(scenario, existing);
            assertThat(evaluation.summaryJson()).isEqualTo(evaluated);
            assertThat(evaluation.plan().orElseThrow().contacts()).isEqualTo(plan.contacts());
        }

        Path replayed = run("replay", file, "--plan", folder, "--outages", outages);
        Plan left = planner.replay(scenario.withOutages(OUTAGES), ExistingPlan.of(plan));
        assertSameResult(left, replayed);
        assertThat(left.figure("run.contacts_cut").orElseThrow()).isPositive();
        assertSameResult(planner.replay(scenario.withOutages(outages), ExistingPlan.of(folder)), replayed);

        Path replanned = run("replan", file, "--plan", folder, "--outages", outages, "--from=150s", "--effort=0.02");
        Plan mended = planner.replan(scenario.withOutages(OUTAGES), ExistingPlan.of(plan), Duration.ofSeconds(150));
        assertSameResult(mended, replanned);
        assertThat(mended.warnings()).contains("the new plan takes over at the start of the next step, 180 s.");
    }

    @Test
    void aPlanKnowsItsStartAsItsFolderDoes() throws IOException {
        String dated =
                Files.readString(scenarioFile("latency")).replace("name: S,", "name: S, epoch: 2026-06-21T00:00:00Z,");
        Plan first = planner.plan(Scenario.parse(dated));
        first.write(dir.resolve("first"));
        Path later = Files.writeString(dir.resolve("later.yaml"), dated.replaceFirst("00:00:00Z", "00:06:00Z"));

        Plan next = planner.replan(Scenario.load(later), ExistingPlan.of(first));

        assertSameResult(next, run("replan", later, "--plan", dir.resolve("first"), "--effort=0.02"));
        assertThat(next.figure("run.replanned_from_step")).hasValue(4);
    }

    @Test
    void anIllegalPlanHasTheCommandsViolations() throws IOException {
        Path file = scenarioFile("real");
        Path table = Files.writeString(dir.resolve("bad.csv"), """
                from,to,type,start_s,end_s,from_terminal,to_terminal
                S-1-1,S-1-3,cross,0.25,90,,
                S-1-2,S-1-1,cross,100,700,fore,aft
                """);
        List<Contact> contacts = List.of(
                Contact.of("S-1-1", "S-1-3", "cross", Duration.ofMillis(250), Duration.ofSeconds(90)),
                Contact.of("S-1-2", "S-1-1", "cross", Duration.ofSeconds(100), Duration.ofSeconds(700))
                        .withTerminals("fore", "aft"));
        Invocation command = Invocation.inAPipe("evaluate", file, "--plan", table);

        Evaluation ofTable = planner.evaluate(Scenario.load(file), ExistingPlan.of(table));
        Evaluation ofContacts = planner.evaluate(builtInCode(), ExistingPlan.of(contacts));

        assertThat(ofTable.summaryJson()).isEqualTo(command.out());
        assertThat(command.err()).contains(ofTable.toString().lines().toList());
        assertThat(ofContacts.isLegal()).isFalse();
        assertThat(ofContacts.plan()).isEmpty();
        JsonNode listed = command.json().get("violations");
        assertThat(ofContacts.violations()).hasSameSizeAs(listed).hasSizeGreaterThan(1);
        for (int i = 0; i < listed.size(); i++) {
            var violation = ofContacts.violations().get(i);
            int row = listed.get(i).get("line").asInt() - 1;
            assertThat(violation.rule()).isEqualTo(listed.get(i).get("rule").asText());
            assertThat(violation.node()).isEqualTo(listed.get(i).get("node").asText());
            assertThat(violation.time().toNanos())
                    .isEqualTo(Math.round(1e9 * listed.get(i).get("time_s").asDouble()));
            assertThat(violation.contact()).isSameAs(contacts.get(row - 1));
            assertThat(violation.message())
                    .isEqualTo("contacts:" + row + ": "
                            + listed.get(i).get("message").asText());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"real", "throughput"})
    void everyExportIsTheCommands(String kind) throws IOException {
        Plan plan = planner.plan(Scenario.load(scenarioFile(kind)));
        Path folder = dir.resolve("planned");
        plan.write(folder);
        Map<String, Export> byOptions = new TreeMap<>(Map.of(
                "ion --rate=cross=12.5Mbps,down=20Tbps --start=2026-06-21T00:00:00Z",
                Export.of("ion")
                        .withRateMbps("cross", 12.5)
                        .withStart(Instant.parse("2026-06-21T00:00:00Z"))
                        .withRateMbps("down", 2e7),
                "matrix --at=150s",
                Export.of("matrix").withStepAt(Duration.ofSeconds(150)),
                "hypatia --at=2min --duration=1min",
                Export.of("hypatia").withStepAt(Duration.ofMinutes(2)).withDuration(Duration.ofMinutes(1))));
        for (ExportFormat format : ExportFormat.values()) {
            byOptions.put(format.label(), Export.of(format.label()));
        }

        for (Map.Entry<String, Export> each : byOptions.entrySet()) {
            Path expected = Files.createTempDirectory(dir, "command");
            Stream<Object> fixed = Stream.of("export", folder, "--out", expected, "--format");
            Invocation command = Invocation.inAPipe(
                    Stream.concat(fixed, Stream.of(each.getKey().split(" ", -1)))
                            .toArray());
            assertThat(command.status()).as(command.err()).isZero();
            Path ofPlan = Files.createTempDirectory(dir, "plan");
            Path ofFolder = Files.createTempDirectory(dir, "folder");

            List<String> lines = each.getValue().write(plan, ofPlan);
            each.getValue().write(folder, ofFolder);

            assertThat(files(ofPlan)).as(each.getKey()).isNotEmpty().isEqualTo(files(expected));
            assertThat(files(ofFolder)).as(each.getKey()).isEqualTo(files(expected));
            assertThat(lines)
                    .containsExactlyElementsOf((command.err() + command.out())
                            .replace(expected.toString(), ofPlan.toString())
                            .lines()
                            .toList());
        }
    }

    /** Runs a command that writes a result folder, which it returns. */
    private Path run(String command, Object... args) {
        Path out = dir.resolve(command);
        Invocation done = Invocation.inAPipe(Stream.of(Stream.of(command, "--out", out), Stream.of(args))
                .flatMap(part -> part)
                .toArray());
        assertThat(done.status()).as(done.err()).isZero();
        return out;
    }

    private static JsonNode summary(Path result) throws IOException {
        JsonNode summary =
                new ObjectMapper().readTree(result.resolve("summary.json").toFile());
        ((ObjectNode) summary.get("run")).remove("command");
        return summary;
    }

    private void assertSameResult(Plan plan, Path result) throws IOException {
        JsonNode summary = summary(result);
        assertThat(new ObjectMapper().readTree(plan.summaryJson())).isEqualTo(summary);
        assertThat(plan.figurePaths()).contains("score").allSatisfy(path -> {
            JsonNode value = summary.at("/" + path.replace('.', '/'));
            assertThat(value.isMissingNode()).as(path).isFalse();
            assertThat(plan.figure(path))
                    .isEqualTo(value.isNull() ? OptionalDouble.empty() : OptionalDouble.of(value.asDouble()));
        });
        Path own = dir.resolve("library");
        plan.write(own);
        for (String name : List.of("plan.csv", "steps.csv", "satellites.csv", "geometry.bin")) {
            assertThat(own.resolve(name)).hasSameBinaryContentAs(result.resolve(name));
        }
    }

    private static Map<String, String> files(Path folder) throws IOException {
        Map<String, String> textByName = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                textByName.put(folder.relativize(file).toString(), Files.readString(file));
            }
        }
        return textByName;
    }
}
