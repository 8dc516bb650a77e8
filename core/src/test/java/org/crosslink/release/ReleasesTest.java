package org.crosslink.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Programs and scripts that were written against a release keep working. {@code .ci/record-release} lists each release. */
class ReleasesTest {
    private static final Path LISTINGS = Path.of("src/test/resources/org/crosslink/release");

    private static final String SOURCE = """
                import java.util.*;
                import org.jspecify.annotations.Nullable;
                public final class Api implements Cloneable {
                    public Api() {}
                    public int count() { return 0; }
                    public List<String> names(@Nullable String prefix) { return null; }
                    public static Api of(String... names) { return null; }
                    final static public int MOST = 3;
                }
                """;

    private static Set<String> present = Set.of();
    private static Set<String> ofSource = Set.of();

    @BeforeAll
    static void look(@TempDir Path dir) throws Exception {
        ofSource = compiled(SOURCE, dir);
        present = Surface.facts();
    }

    static List<Path> listings() throws IOException {
        try (Stream<Path> files = Files.list(LISTINGS)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("listings")
    void allThatAReleaseOfferedIsStillThere(Path listing) throws IOException {
        Set<String> released = Set.copyOf(Files.readAllLines(listing));

        assertThat(released).contains("org.crosslink.Planner: Plan plan(Scenario)", "crosslink plan --out takes 1");
        assertThat(Surface.broken(released, present)).isEmpty();
    }

    @Test
    void noReleaseIsForgotten() throws IOException {
        assertThat(listings()).contains(LISTINGS.resolve("8057663.txt"), LISTINGS.resolve("0a1cf7d.txt"));
    }

    /** Each row changes one piece of {@link #SOURCE}, and gives a piece of the fact that this breaks, if any. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public final class       | final class                  | public class Api
            implements Cloneable     | ''                           | is a Cloneable
            public Api()             | Api()                        | Api()
            public int count         | int count                    | count()
            int count                | long count                   | int count()
            public int count         | public static int count      | int count()
            public static            | public                       | static Api of
            count()                  | count() throws Exception     | int count()
            List<String> names       | List<Object> names           | List<String> names
            public List              | public @Nullable List        | never gives null
            String...                | String[]                     | of(String...)
            (@Nullable String        | (String                      | takes null as parameter 1
            MOST = 3                 | MOST = 4                     | MOST = 3
            public int count         | public synchronized int count |
            public Api() {}          | public Api() {} public Api(int more) {} |
            implements Cloneable     | implements Cloneable, RandomAccess |
            """)
    void itSeesWhatBreaksSourceOrCompiledCode(String before, String after, String fact, @TempDir Path dir)
            throws Exception {
        assertThat(SOURCE).contains(before);

        List<String> broken = Surface.broken(ofSource, compiled(SOURCE.replace(before, after), dir));

        if (fact == null) {
            assertThat(broken).isEmpty();
        } else {
            assertThat(broken).anyMatch(line -> line.contains(fact));
        }
    }

    private static Set<String> compiled(String source, Path dir) throws Exception {
        Path file = Files.writeString(dir.resolve("Api.java"), source);
        Path annotations = Path.of(Nullable.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", annotations.toString(), file.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {dir.toUri().toURL()}, Surface.class.getClassLoader())) {
            return Surface.factsOf(loader.loadClass("Api"));
        }
    }

    @Test
    void itSeesWhatBreaksAScript() {
        Set<String> released = command(valued("--out").required(true), method("auto", "grid"));

        assertThat(Surface.broken(released, command(valued("--out"), method("auto", "grid", "new"), valued("--more"))))
                .isEmpty();
        assertThat(Surface.broken(released, command(valued("--output"), method("auto"))))
                .containsExactly(
                        "no longer: crosslink plan --method may be grid", "no longer: crosslink plan --out takes 1");
        assertThat(Surface.broken(
                        released,
                        command(
                                valued("--out").arity("0..1"),
                                method("auto", "grid").required(true))))
                .containsExactly("newly: crosslink plan requires --method", "no longer: crosslink plan --out takes 1");
        assertThat(Surface.broken(released, Set.of())).contains("no longer: crosslink plan");
    }

    private static OptionSpec.Builder valued(String name) {
        return OptionSpec.builder(name).type(String.class).arity("1");
    }

    private static OptionSpec.Builder method(String... names) {
        return valued("--method").completionCandidates(List.of(names));
    }

    private static Set<String> command(OptionSpec.Builder... options) {
        CommandSpec command = CommandSpec.create().name("plan");
        Stream.of(options).forEach(option -> command.addOption(option.build()));
        return Surface.factsOf(command);
    }
}
