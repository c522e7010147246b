package org.robotaxi.input.zones;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.robotaxi.input.files.InputFile;
import org.robotaxi.model.BadInputException;

/**
 * The attribute that holds the zones' ids is not known. The file may be read again with {@link ZoneOptions#idField}.
 */
public final class UnknownIdFieldException extends BadInputException {
    private final Path file;
    private final List<Candidate> candidates;

    /**
     * An attribute to choose.
     *
     * @param examples its first few values
     */
    public record Candidate(String field, String examples) {}

    UnknownIdFieldException(Path file, String problem, List<Candidate> candidates) {
        super(file + ": " + problem + " Name the one that the demand refers to with --zone-field: "
                + candidates.stream()
                        .map(candidate -> InputFile.shorten(candidate.field()))
                        .collect(Collectors.joining(", "))
                + ".");
        this.file = file;
        this.candidates = List.copyOf(candidates);
    }

    public Path file() {
        return file;
    }

    /** Never empty; the likeliest comes first. */
    public List<Candidate> candidates() {
        return candidates;
    }
}
