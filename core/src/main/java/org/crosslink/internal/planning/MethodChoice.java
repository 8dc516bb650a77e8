package org.crosslink.internal.planning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.advice.Adviser;
import org.crosslink.internal.failure.Replanning;
import org.crosslink.internal.failure.Takeover;
import org.crosslink.internal.input.scenario.ByType;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.input.text.YesNo;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.latency.LatencyObjective;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.anneal.AnnealMethod;
import org.crosslink.internal.search.auto.BySize;
import org.crosslink.internal.search.delivery.DeliveryMethod;
import org.crosslink.internal.search.genetic.GeneticMethod;
import org.crosslink.internal.search.genetic.GeneticOptions;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.stream.StreamMethod;
import org.jspecify.annotations.Nullable;

/** A method's name and options as the user wrote them, each with the place to name if it is wrong. Immutable. */
public final class MethodChoice {
    public static final MethodChoice DEFAULT = new MethodChoice(Map.of(), null);

    private static final List<String> TUNING_KEYS = List.of("effort", "acquisition_cost", "min_contact");
    private static final List<String> GENETIC_KEYS = List.of("c1", "c2", "c3", "c4", "c5");

    /** What {@link #with} takes. */
    public static final List<String> KEYS = Stream.of(List.of("method", Tuning.SURVIVE), TUNING_KEYS, GENETIC_KEYS)
            .flatMap(List::stream)
            .toList();

    private static final int MOST = 1_000_000;
    private static final double LEAST_EFFORT = 0.001;
    private static final String AUTO = "auto";
    public static final List<String> NAMES = List.of(
            AUTO,
            AnnealMethod.NAME,
            StreamMethod.ROLLING,
            StreamMethod.TRAFFIC,
            DeliveryMethod.NAME,
            StreamMethod.THROUGHPUT,
            StreamMethod.MOTIF,
            StreamMethod.GRID,
            GeneticMethod.NAME);

    /** Why a method cannot plan for survival. Those of other objectives are refused for their objective. */
    private static final Map<String, String> WITHOUT_SURVIVAL = Map.of(
            GeneticMethod.NAME, "switches all links at once",
            StreamMethod.GRID, "keeps to fixed cross links",
            StreamMethod.MOTIF, "keeps to fixed cross links");

    private record Given(String text, Place place) {}

    private final Map<String, Given> givenByKey;

    private final @Nullable Set<Long> inherited;

    private MethodChoice(Map<String, Given> givenByKey, @Nullable Set<Long> inherited) {
        this.inherited = inherited;
        this.givenByKey = Map.copyOf(givenByKey);
    }

    /** Sets one of {@link #KEYS}; null leaves it as it is. */
    public MethodChoice with(String key, @Nullable String text, Place place) {
        if (!KEYS.contains(key)) {
            throw new IllegalArgumentException(key + " is not an option of any method");
        }
        Map<String, Given> more = new HashMap<>(givenByKey);
        if (text != null) {
            more.put(key, new Given(key.equals("method") ? text.strip().toLowerCase(Locale.ROOT) : text, place));
        }
        return new MethodChoice(more, inherited);
    }

    /** Drops the options of other methods, for a study that runs several. */
    public MethodChoice withoutForeignOptions() {
        Map<String, Given> own = new HashMap<>(givenByKey);
        foreignKeys().forEach(own::remove);
        return new MethodChoice(own, inherited);
    }

    /** Finds the mistakes that do not depend on the input, before that is read. */
    public void check() {
        Given name = name();
        if (!NAMES.contains(name.text())) {
            throw name.place()
                    .error(Place.quote(name.text()) + " is not a method", Suggestions.remedy(name.text(), NAMES));
        }
        for (String key : foreignKeys()) {
            Given foreign = givenByKey.get(key);
            if (foreign != null) {
                throw GENETIC_KEYS.contains(key)
                        ? foreign.place()
                                .error(key + " belongs to the genetic method", "Choose that method, or use effort.")
                        : foreign.place()
                                .error(
                                        "the genetic method has no " + key,
                                        "Leave it out and use c1 to c5, or take another method.");
            }
        }
        genetic();
        effort();
        acquisitionCost();
        if (survives() && WITHOUT_SURVIVAL.containsKey(name.text())) {
            throw survivalError(
                    "the " + name.text() + " method " + WITHOUT_SURVIVAL.get(name.text())
                            + ", so it cannot plan for survival",
                    "Take auto, anneal or rolling. The command rank gives any plan's verdict.");
        }
    }

    public boolean survives() {
        Given given = givenByKey.get(Tuning.SURVIVE);
        return given != null
                && YesNo.parse(given.text())
                        .orElseThrow(() -> survivalError(
                                "survive is " + Place.quote(given.text()) + ", which is neither yes nor no",
                                "Use true or false."));
    }

    private InputException survivalError(String fault, String remedy) {
        return Objects.requireNonNull(givenByKey.get(Tuning.SURVIVE)).place().error(fault, remedy);
    }

    private void checkSurvival(Scenario scenario) {
        if (!(Objective.of(scenario) instanceof LatencyObjective)) {
            throw survivalError(
                    "only the latency objective plans for survival, which is about routes to the main station",
                    "Leave it out, or use --objective latency. The command rank gives any plan's verdict.");
        }
        if (scenario.network().mainStation() == Network.NONE) {
            throw survivalError(
                    "there is no station, so no satellite has a route to keep", "Add a station, or leave it out.");
        }
    }

    private Method checkedFor(Scenario scenario, Journal journal) {
        check();
        if (survives()) {
            checkSurvival(scenario);
        }
        Tuning given = new Tuning(effort(), repointing(scenario)).surviving(survives());
        return switch (name().text()) {
            case GeneticMethod.NAME -> withoutPins(scenario, genetic());
            case AnnealMethod.NAME -> BySize.orFixedPattern(BySize.anneal(given), given);
            case StreamMethod.ROLLING -> BySize.orFixedPattern(StreamMethod.rolling(scenario, given, journal), given);
            case StreamMethod.GRID -> StreamMethod.grid(withShells(scenario), given, journal);
            case StreamMethod.MOTIF -> StreamMethod.motif(withShells(scenario), given, journal);
            case StreamMethod.TRAFFIC -> BySize.orFixedPattern(traffic(scenario, given, journal), given);
            case DeliveryMethod.NAME, StreamMethod.THROUGHPUT -> ofOwnObjective(scenario, given, journal);
            default -> BySize.method(scenario, given, journal);
        };
    }

    /** The method for a problem. One that would not fit in memory is refused. */
    public Method method(Scenario scenario, Journal journal) {
        Method method = checkedFor(scenario, journal);
        MemoryCheck.require(scenario, method);
        return method;
    }

    /** The method that takes over at a step from a plan, of which {@code flown} is what the scenario's outages leave. */
    public Method replanning(Scenario scenario, Plan flown, int step, Journal journal, Consumer<String> notices) {
        Takeover takeover = new Takeover(scenario, flown, step);
        Scenario remainder = takeover.remainder();
        return new Replanning(
                inheriting(takeover.linksUp()).method(remainder, journal), flown, step, repointing(remainder), notices);
    }

    /** Checks the options against a problem, and estimates the heap that the method needs on any machine. */
    public double leastBytes(Scenario scenario) {
        return checkedFor(scenario, Journal.NONE).leastBytes(scenario);
    }

    private Given name() {
        return givenByKey.getOrDefault("method", new Given(AUTO, Place.option("method")));
    }

    private List<String> foreignKeys() {
        return name().text().equals(GeneticMethod.NAME) ? TUNING_KEYS : GENETIC_KEYS;
    }

    private Method traffic(Scenario scenario, Tuning given, Journal journal) {
        if (scenario.data().goal() != null) {
            throw name().place()
                    .error(
                            "the traffic method is for the traffic objective",
                            "Leave --method out, or add --objective traffic.");
        }
        if (scenario.demand() == null) {
            throw name().place().error("the traffic method needs a demand", "Give one, or take another method.");
        }
        return StreamMethod.traffic(scenario, given, journal);
    }

    /** The methods for data are named after their objectives. */
    private Method ofOwnObjective(Scenario scenario, Tuning given, Journal journal) {
        String name = name().text();
        if (scenario.data().goal() != Data.Goal.valueOf(name.toUpperCase(Locale.ROOT))) {
            throw name().place()
                    .error(
                            "the " + name + " method is for the " + name + " objective",
                            "Add --objective " + name + ", or take another method.");
        }
        return BySize.method(scenario, given, journal);
    }

    private Method withoutPins(Scenario scenario, Method genetic) {
        if (!scenario.pins().isEmpty()) {
            throw name().place()
                    .error(
                            "the genetic method switches all links at once, and keeps no pinned ones",
                            "Take another method, or leave 'pinned' out of the scenario.");
        }
        return genetic;
    }

    private Scenario withShells(Scenario scenario) {
        if (scenario.shells().isEmpty()) {
            throw name().place()
                    .error(
                            "a " + name().text() + " needs planes and slots, and this input has no Walker shell",
                            "Use a scenario file with a walker group, or another method.");
        }
        return scenario;
    }

    /** At the search's own effort. */
    public Review review() {
        return new Review(effort(), Adviser.brief(effort()), new WeatherReview(this));
    }

    /** For a trial plan. The genetic method has no effort, and stays as it is. */
    public MethodChoice atShareOfEffort(double share) {
        return foreignKeys().contains("effort")
                ? this
                : with("effort", Double.toString(Math.max(LEAST_EFFORT, share * effort())), Place.option("effort"));
    }

    /** As a multiple of the default. */
    public double effort() {
        return number("effort", 1, LEAST_EFFORT, 10_000);
    }

    private double acquisitionCost() {
        return number("acquisition_cost", 0, 0, 1e15);
    }

    public Repointing repointing(Scenario scenario) {
        Given given = givenByKey.get("min_contact");
        if (given == null) {
            return new Repointing(acquisitionCost(), 0, Map.of(), inherited);
        }
        Network network = scenario.network();
        long[] millis = ByType.millis("shortest contact", given.text(), given.place(), network);
        long longest = Arrays.stream(millis).max().orElse(0);
        if (longest > 1000 * scenario.timeline().horizonSeconds()) {
            throw given.place()
                    .error(
                            Place.quote(given.text()) + " is longer than the horizon of "
                                    + scenario.timeline().horizonSeconds() + " s",
                            "Shorten it, or plan for a longer duration.");
        }
        if (Arrays.stream(millis).allMatch(each -> each == longest)) {
            return new Repointing(acquisitionCost(), longest, Map.of(), inherited);
        }
        Map<String, Long> byType = IntStream.range(0, millis.length)
                .boxed()
                .collect(Collectors.toMap(network.types()::get, type -> millis[type]));
        return new Repointing(acquisitionCost(), 0, byType, inherited);
    }

    /** For a plan that takes over from another, which leaves these links up. */
    public MethodChoice inheriting(@Nullable Set<Long> links) {
        return new MethodChoice(givenByKey, links);
    }

    private Method genetic() {
        GeneticOptions report = GeneticOptions.REPORT;
        int c2 = count("c2", report.kept(), MOST);
        return new GeneticMethod(new GeneticOptions(
                count("c1", report.attempts(), MOST),
                c2,
                count("c3", report.intersected(), c2),
                count("c4", report.watched(), c2),
                count("c5", report.patience(), MOST)));
    }

    private int count(String key, int usual, int most) {
        double value = number(key, Math.min(usual, most), 1, most);
        Given given = givenByKey.get(key);
        if (given != null && value != Math.rint(value)) {
            throw given.place()
                    .error(
                            key + " is " + Place.quote(given.text()) + ", which is not a whole number",
                            "Use one from 1 to " + most + ".");
        }
        return (int) value;
    }

    private double number(String key, double usual, double least, double most) {
        Given given = givenByKey.get(key);
        return given == null ? usual : Decimals.parse(key, given.text(), given.place(), least, most);
    }
}
