package org.crosslink.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.cli.Guide.Block;
import org.crosslink.internal.cli.Guide.Kind;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows docs/guide.md in an empty folder, and holds what it quotes to what comes out. After a change to a search, copy
 * the new figures from the failures, and check that the guide's decisions still follow from them.
 */
class GuideTest {
    private static final Path PAGE = Path.of("../docs/guide.md").toAbsolutePath();
    private static final String ANY_LINES = "...";
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.-])\\d+(,\\d{3})*(\\.\\d+)?");

    @TempDir
    static Path folder;

    private static List<Block> blocks = List.of();

    @BeforeAll
    static void follow() throws IOException, InterruptedException {
        blocks = Guide.read(PAGE);
        Process reader = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:FreqInlineSize=100",
                        "-XX:InlineSmallCode=1000",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Guide.class.getName(),
                        PAGE.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try {
            String complaints = new String(reader.getInputStream().readAllBytes(), UTF_8);
            assertThat(reader.waitFor()).as(complaints).isZero();
        } finally {
            reader.destroy();
        }
    }

    private static List<Block> all(Kind kind) {
        List<Block> found =
                blocks.stream().filter(block -> block.kind() == kind).toList();
        assertThat(found).as("blocks of the kind " + kind).isNotEmpty();
        return found;
    }

    /** With the line ends and paths of Unix. */
    private static String textOf(Path file) {
        try {
            return Files.readString(file).replace("\r", "").replace('\\', '/');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Pattern wholeLines(String quoted) {
        return Pattern.compile(quoted.lines()
                .map(line -> line.strip().equals(ANY_LINES) ? "(?s:.*\\n)?" : Pattern.quote(line) + "\\n")
                .collect(Collectors.joining()));
    }

    @Test
    void theCommandsPrintWhatItShows() {
        assertSoftly(softly -> all(Kind.OUTPUT).forEach(output -> {
            Block command = all(Kind.COMMAND).stream()
                    .filter(each -> each.line() < output.line())
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
            String printed = textOf(command.transcript(folder));
            if (!wholeLines(output.text()).matcher(printed).matches()) {
                softly.fail("%s shows%n%s%nbut the command prints%n%s", output, output.text(), printed);
            }
        }));
    }

    @Test
    void itsExcerptsStandInTheirFilesButForTheComments() {
        assertSoftly(softly -> all(Kind.EXCERPT)
                .forEach(excerpt -> softly.assertThat(withoutComments(textOf(folder.resolve(excerpt.file()))))
                        .as(excerpt.toString())
                        .containsSubsequence(withoutComments(excerpt.text()))));
    }

    private static List<String> withoutComments(String yaml) {
        return yaml.lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    @Test
    void itsTablesAreTheResultsRounded() {
        assertSoftly(softly -> all(Kind.FIGURES).forEach(table -> {
            List<List<String>> rows = table.text().lines().map(GuideTest::cells).toList();
            List<List<String>> body = rows.subList(2, rows.size());
            softly.assertThat(body)
                    .as(table.toString())
                    .isEqualTo(rowsLike(body.get(0), rows.get(0), folder.resolve(table.file())));
        }));
    }

    private static List<String> cells(String row) {
        return Pattern.compile("\\|")
                .splitAsStream(row.replaceAll("[`*]", ""))
                .skip(1)
                .map(String::strip)
                .toList();
    }

    /** Some columns of a file, with as many decimals as the model row has. */
    private static List<List<String>> rowsLike(List<String> model, List<String> columns, Path file) {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
            return csv.stream()
                    .map(record -> IntStream.range(0, columns.size())
                            .mapToObj(i -> roundedLike(model.get(i), record.getField(columns.get(i))))
                            .toList())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String roundedLike(String model, String value) {
        return NUMBER.matcher(model).matches() && NUMBER.matcher(value).matches()
                ? new BigDecimal(value)
                        .setScale(new BigDecimal(model).scale(), RoundingMode.HALF_UP)
                        .toPlainString()
                : value;
    }

    /** So a figure that changes in a block cannot stay behind in a sentence. */
    @Test
    void eachNumberInItsProseStandsInABlockOfTheSameChapter() {
        List<List<Block>> chapters = new ArrayList<>();
        for (Block block : blocks) {
            if (block.kind() == Kind.HEADING && !block.text().startsWith("###")) {
                chapters.add(new ArrayList<>());
            } else if (block.kind() != Kind.HEADING) {
                chapters.get(chapters.size() - 1).add(block);
            }
        }
        chapters.removeIf(chapter -> chapter.stream().noneMatch(block -> block.kind() == Kind.COMMAND));
        assertThat(chapters).isNotEmpty();
        assertSoftly(softly -> chapters.forEach(chapter -> {
            Set<String> checked = new HashSet<>();
            chapter.stream()
                    .filter(block -> block.kind() != Kind.PROSE)
                    .forEach(block -> checked.addAll(numbers(block)));
            chapter.stream()
                    .filter(block -> block.kind() == Kind.PROSE)
                    .forEach(prose -> softly.assertThat(numbers(prose))
                            .as(prose.toString())
                            .isSubsetOf(checked));
        }));
    }

    /** But for those in backticks, which the reader may type, and in the targets of links. */
    private static List<String> numbers(Block block) {
        String text = block.kind() == Kind.PROSE ? block.text().replaceAll("`[^`]*`|\\]\\([^)]*\\)", "") : block.text();
        return NUMBER.matcher(text).results().map(MatchResult::group).toList();
    }

    @Test
    void theResultsThatItNamesExist() {
        List<String> named = all(Kind.PROSE).stream()
                .flatMap(prose -> Pattern.compile("`([\\w-]+/[\\w-]+\\.(html|csv|json))`")
                        .matcher(prose.text())
                        .results())
                .map(name -> name.group(1))
                .toList();

        assertThat(named)
                .isNotEmpty()
                .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
    }
}
