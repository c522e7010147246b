package org.robotaxi.input.table;

import java.nio.file.Path;
import java.util.Optional;

/** The cause of an error that the user can settle without changing the file, by naming columns or a date order. */
public final class UnclearTable extends Exception {
    private final Path file;
    private final String question;

    UnclearTable(Path file, String question) {
        super(question);
        this.file = file;
        this.question = question;
    }

    /** Empty if the failure comes of something else. */
    public static Optional<UnclearTable> behind(Throwable failure) {
        return failure.getCause() instanceof UnclearTable unclear ? Optional.of(unclear) : Optional.empty();
    }

    public Path file() {
        return file;
    }

    /** What is unclear, in words for a window: with no flags. */
    public String question() {
        return question;
    }
}
