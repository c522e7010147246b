package org.robotaxi.store;

import java.nio.file.Path;
import java.util.Objects;
import org.robotaxi.model.BadInputException;
import org.robotaxi.model.Scenario;

/** Opens stored results of either kind. */
public final class Scenarios {
    private Scenarios() {}

    /** @throws BadInputException if the path holds no design, is damaged, or is of a later format */
    public static Scenario open(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        return new Scenario(
                Objects.requireNonNullElse(whole.getFileName(), whole).toString(), ResultFolder.read(path));
    }
}
