package org.crosslink.internal.input.sight;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Names the pairs that a report leaves unnamed, from the scenario or from the file's name. */
final class UnnamedPairs {
    private UnnamedPairs() {}

    /** In the report's order; none if no unnamed pair has a pass. */
    static List<Ends> names(List<Block> blocks, Path file, Source source, Consumer<String> warnings) {
        List<Block> unnamed =
                blocks.stream().filter(block -> block.ends == null).toList();
        unnamed.forEach(block -> block.mixed.requireOneCount());
        int stated = source.pairs().size();
        if (unnamed.size() == stated || (stated == 0 && unnamed.stream().allMatch(Block::isEmpty))) {
            return source.pairs();
        }
        Ends inFileName = stated == 0 && blocks.size() == 1 ? StkNames.ofFileName(file) : null;
        if (inFileName != null) {
            return List.of(inFileName);
        }
        if (unnamed.isEmpty()) {
            warnings.accept(
                    file
                            + ": it names all of its pairs itself, so 'pairs' is not used. To say which node a name is, use 'names'.");
            return List.of();
        }
        String placeholders = "pairs: [{from: A, to: B}" + (unnamed.size() == 1 ? "]" : ", ...]");
        String where = source.narrowedTo(file).showing(placeholders);
        if (unnamed.stream().anyMatch(block -> block.mixed.hasWords())) {
            throw unnamed.get(0)
                    .place
                    .error(
                            "no heading says which columns name the ends of a pair",
                            MixedPairs.REMEDY + " Only if no column names them, list the pairs in the file's order, "
                                    + where);
        }
        if (blocks.size() == 1 && stated == 0) {
            throw unnamed.get(0)
                    .place
                    .error(
                            "the file does not name its pair",
                            "If all its rows are of one pair, rename the file as in A-To-B.csv, or name the pair "
                                    + where);
        }
        throw unnamed.get(0)
                .place
                .error(
                        "the file has " + unnamed.size() + " unnamed " + (unnamed.size() == 1 ? "pair" : "pairs")
                                + (unnamed.stream().anyMatch(Block::isEmpty) ? ", counting each 'No Access Found'" : "")
                                + (stated == 0 ? "" : ", but the scenario names " + stated),
                        "Put a line such as \"A to B\" above each pair's rows, or name them all, in the file's order, "
                                + where);
    }
}
