package org.crosslink.internal.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.crosslink.internal.input.scenario.Setting;
import org.crosslink.internal.input.text.Folder;
import org.crosslink.internal.input.text.TextFile;
import org.crosslink.internal.planning.Provenance;

/** Notes the files that a scenario's reader opens, to tell later whether a result is still theirs. */
final class Inputs implements UnaryOperator<Path> {
    private final UnaryOperator<Path> locate;
    private final List<Path> files = new ArrayList<>();
    private final Map<Path, String> digestByFile = new HashMap<>();

    Inputs(UnaryOperator<Path> locate) {
        this.locate = locate;
    }

    @Override
    public Path apply(Path named) {
        Path path = locate.apply(named);
        if (Files.isRegularFile(path)) {
            files.add(path);
        } else if (Files.isDirectory(path)) {
            files.addAll(Folder.files(path));
        }
        return path;
    }

    List<Path> files() {
        return files;
    }

    static String line(Setting setting) {
        return setting.key() + ": " + setting.yaml();
    }

    /** Of the files, the version and these lines. Folders' names and files' dates are not part of it. */
    String fingerprint(List<String> own) {
        List<String> lines = new ArrayList<>(List.of(Provenance.version()));
        lines.addAll(own);
        files.forEach(file -> lines.add(name(file) + " " + digestByFile.computeIfAbsent(file, Inputs::sha256)));
        return sha256(lines);
    }

    static String sha256(List<String> lines) {
        return HexFormat.of().formatHex(digest().digest(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)));
    }

    private static String sha256(Path file) {
        MessageDigest digest = digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
