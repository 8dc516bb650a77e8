package org.crosslink.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.input.text.TextFile;
import org.crosslink.internal.output.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Writes a commented scenario or study to start from. Without a kind, it lists them.",
        footer = "%nExample:%n  crosslink new relay-network --out relay.yaml")
final class NewCommand implements Callable<Integer> {
    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Starter.labels().iterator();
        }
    }

    private final Console console;

    @Parameters(paramLabel = "KIND", completionCandidates = Kinds.class, description = "${COMPLETION-CANDIDATES}.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The file to write, which must not exist (default: standard output). A schema goes beside it,"
                    + " with which an editor completes its keys.")
    private @Nullable Path out;

    NewCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (out != null) {
            write(starter(), out);
        } else if (words.isEmpty()) {
            listKinds();
        } else {
            console.out().print(starter().text());
        }
        return Main.DONE;
    }

    private void listKinds() {
        for (Starter starter : Starter.values()) {
            console.out().printf(Locale.ROOT, "%-15s%s%n", starter.label(), starter.summary());
        }
        console.out().printf("%nTo start from one: crosslink new relay-network --out relay.yaml%n");
    }

    private Starter starter() {
        String typed = String.join(" ", words);
        String problem = words.isEmpty() ? "no kind is given" : Place.quote(typed) + " is not a kind";
        String remedy = typed.matches("(?i).*\\.ya?ml")
                ? "Put --out before the name of the file."
                : Suggestions.remedy(typed, Starter.labels());
        return Starter.named(typed).orElseThrow(() -> Place.option("new").error(problem, remedy));
    }

    private void write(Starter starter, Path file) {
        if (Files.isDirectory(file)) {
            throw Place.of(file)
                    .error(
                            "this is a folder",
                            "Name a file, as in --out " + forShell(file.resolve(starter.label() + ".yaml")) + ".");
        }
        if (exists(file)) {
            throw Place.of(file).error("this file exists, and is never replaced", "Choose another name, or remove it.");
        }
        Map<String, String> companions = starter.companions();
        if (companions.keySet().stream().anyMatch(String.valueOf(file.getFileName())::equalsIgnoreCase)) {
            throw Place.of(file).error("this is the name of a file that goes beside it", "Choose another name.");
        }
        Map<Path, String> files = new LinkedHashMap<>(Map.of(file, starter.textBesideSchema()));
        companions.forEach((name, text) -> {
            Path companion = file.resolveSibling(name);
            if (!exists(companion)) {
                files.put(companion, text);
            } else if (!holds(companion, text)) {
                console.warn(companion + " is kept, though it differs from the one that this version writes. To get"
                        + " that one, move it away before the next 'crosslink new'.");
            }
        });
        createAll(files, file.resolveSibling(""));
        files.keySet().forEach(written -> console.out().println("Wrote  " + written));
        String command = starter == Starter.STUDY ? "sweep" : "plan";
        console.out().println("Next   crosslink " + command + " " + forShell(file) + " --out out");
    }

    /** A link to nothing exists too. */
    private static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    private static boolean holds(Path file, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            return Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** All or none. {@link OutputFolder} would replace a file that has appeared since the check. */
    private static void createAll(Map<Path, String> files, Path folder) {
        List<Path> created = new ArrayList<>();
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            for (Map.Entry<Path, String> file : files.entrySet()) {
                try (OutputStream bytes = Files.newOutputStream(file.getKey(), StandardOpenOption.CREATE_NEW)) {
                    created.add(file.getKey());
                    bytes.write(file.getValue().getBytes(StandardCharsets.UTF_8));
                }
            }
        } catch (IOException e) {
            created.forEach(file -> file.toFile().delete());
            throw Place.of(folder.toAbsolutePath())
                    .error(
                            "cannot write here (" + TextFile.reason(e) + ")",
                            "Check that it is a folder, and its permissions and free space, or choose another.");
        }
    }

    private static String forShell(Path file) {
        String path = file.toString();
        return path.matches("[\\p{L}\\d_./:\\\\-]+") ? path : '"' + path + '"';
    }
}
