package org.crosslink.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * docs/guide.md, as the blocks that a reader acts on. As a program, it follows them in the working folder.
 *
 * <p>A block of YAML, and a table of figures, belong to the last file of their kind that the paragraph above names.
 */
final class Guide {
    enum Kind {
        HEADING,
        PROSE,
        /** YAML under a paragraph that says "save this". */
        FILE,
        /** Any other YAML: lines of a file that a command has written. */
        EXCERPT,
        COMMAND,
        /** What the last command prints. A line of three dots stands for any lines. */
        OUTPUT,
        /** A table whose headings are columns of a CSV file, in backticks. */
        FIGURES
    }

    /** @param file empty for the kinds that have none */
    record Block(Kind kind, int line, String text, String file) {
        /** Where {@link #main} leaves what a command printed. */
        Path transcript(Path folder) {
            return folder.resolve("line-" + line + ".txt");
        }

        @Override
        public String toString() {
            return "guide.md:" + line;
        }
    }

    private static final String FENCE = "```";
    private static final Pattern SAVE = Pattern.compile("[Ss]ave\\s+this");

    /** Words that every shell passes on as they are. */
    private static final Pattern PLAIN_COMMAND = Pattern.compile("crosslink( [\\w./=-]+)+");

    private Guide() {}

    static List<Block> read(Path page) throws IOException {
        List<String> lines = Files.readAllLines(page);
        List<Block> blocks = new ArrayList<>();
        String above = "";
        for (int start = 0, end; start < lines.size(); start = end + 1) {
            String first = lines.get(start);
            boolean isFenced = first.startsWith(FENCE);
            end = isFenced ? start + 1 : start;
            while (end < lines.size() && !lines.get(end).equals(isFenced ? FENCE : "")) {
                end++;
            }
            String text = String.join("\n", lines.subList(isFenced ? start + 1 : start, end));
            int line = start + 1;
            if (first.equals(FENCE + "sh")) {
                for (String command : text.lines().toList()) {
                    blocks.add(new Block(Kind.COMMAND, ++line, command, ""));
                }
            } else if (first.equals(FENCE + "yaml")) {
                blocks.add(new Block(
                        SAVE.matcher(above).find() ? Kind.FILE : Kind.EXCERPT, line, text, named(above, "yaml", line)));
            } else if (first.equals(FENCE + "text")) {
                blocks.add(new Block(Kind.OUTPUT, line, text, ""));
            } else if (isFenced) {
                throw new IllegalArgumentException("guide.md:" + line + ": only sh, yaml and text are checked");
            } else if (first.startsWith("| `")) {
                blocks.add(new Block(Kind.FIGURES, line, text, named(above, "csv", line)));
            } else if (!text.isEmpty()) {
                blocks.add(new Block(first.startsWith("#") ? Kind.HEADING : Kind.PROSE, line, text, ""));
                above = text;
            }
        }
        return blocks;
    }

    private static String named(String paragraph, String extension, int line) {
        Matcher name = Pattern.compile("(?s).*`([\\w/-]+\\." + extension + ")`").matcher(paragraph);
        if (!name.lookingAt()) {
            throw new IllegalArgumentException("guide.md:" + line + ": the paragraph above names no file");
        }
        return name.group(1);
    }

    /** Takes the guide's path. It needs a process of its own, since Java cannot change its working folder. */
    public static void main(String[] args) throws IOException {
        for (Block block : read(Path.of(args[0]))) {
            if (block.kind() == Kind.FILE) {
                Files.writeString(Path.of(block.file()), block.text() + "\n", UTF_8);
            } else if (block.kind() == Kind.COMMAND) {
                if (!PLAIN_COMMAND.matcher(block.text()).matches()) {
                    throw new IllegalArgumentException(block + ": this is not one plain command: " + block.text());
                }
                Invocation run = Invocation.inAPipe(
                        Pattern.compile(" ").splitAsStream(block.text()).skip(1).toArray());
                if (run.status() != Main.DONE || !run.err().isEmpty()) {
                    throw new IllegalStateException(block + ": exit status " + run.status() + ", and " + run.err());
                }
                Files.writeString(block.transcript(Path.of("")), run.out(), UTF_8);
            }
        }
    }
}
