package org.crosslink.internal.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crosslink.internal.input.text.TextFile;
import org.crosslink.internal.output.OutputFolder;

/** Files on their way through Spark, by their relative paths. */
record Parcel(Map<String, byte[]> bytesByName) implements Serializable {
    static Parcel of(List<Path> files, Function<Path, String> name) {
        Map<String, byte[]> bytesByName = new HashMap<>();
        for (Path file : files) {
            try {
                bytesByName.put(name.apply(file), Files.readAllBytes(file));
            } catch (IOException e) {
                throw TextFile.unreadable(file, e);
            }
        }
        return new Parcel(bytesByName);
    }

    void unpack(Path root) throws IOException {
        for (Map.Entry<String, byte[]> entry : bytesByName.entrySet()) {
            Path file = root.resolve(entry.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, entry.getValue());
        }
    }

    /** Writes a result folder, whole or not at all. */
    void commitTo(Path dir) {
        try (OutputFolder folder = OutputFolder.open(dir)) {
            bytesByName.forEach((name, bytes) -> folder.writeBytes(name, out -> out.write(bytes)));
            folder.commit();
        }
    }
}
