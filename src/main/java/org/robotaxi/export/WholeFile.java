package org.robotaxi.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.robotaxi.model.BadInputException;
import org.robotaxi.store.AtomicFile;

/** Writes an export whole or not at all, with failures in the user's words. */
final class WholeFile {
    private WholeFile() {}

    static void write(Path file, AtomicFile.Contents contents) {
        check(file);
        try {
            AtomicFile.write(file, contents);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    file + " could not be written (" + reason(e) + "). Free some space, or choose another place.", e);
        }
    }

    private static void check(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Give the name of a file.");
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException(file + ": its folder cannot be made. Choose another place.");
        }
        if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
            throw new BadInputException(file + " may not be written. Choose another name or place.");
        }
    }

    private static String reason(IOException fault) {
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return reason == null ? fault.getClass().getSimpleName() : reason;
    }
}
