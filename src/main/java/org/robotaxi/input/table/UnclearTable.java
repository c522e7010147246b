package org.robotaxi.input.table;

import java.nio.file.Path;
import java.util.Optional;

/** The cause of an error that the user can settle without changing the file, by naming columns or a date order. */
public final class UnclearTable extends Exception {
    private final Path file;

    UnclearTable(Path file) {
        this.file = file;
    }

    /** The table to ask about, if that is what the failure comes of. */
    public static Optional<Path> behind(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnclearTable unclear) {
                return Optional.of(unclear.file);
            }
        }
        return Optional.empty();
    }
}
