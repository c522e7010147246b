package org.robotaxi;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the real data that is kept beside the project rather than in it. */
public final class SharedData {
    private SharedData() {}

    /** A path under {@code ../shared}. Skips the calling test if it is absent. */
    public static Path path(String relative) {
        Path path = Path.of("..", "shared").resolve(relative);
        assumeTrue(Files.exists(path), "Skipped: needs " + path + ", which is not part of the project");
        return path;
    }
}
