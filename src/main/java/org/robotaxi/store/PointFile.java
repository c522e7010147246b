package org.robotaxi.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.robotaxi.model.City;
import org.robotaxi.model.Result;

/**
 * One solve of a study: a scenario's archive without the city, which the study stores once.
 *
 * @param question names the problem that the result answers
 * @param id tells this answer from any other to the same question
 */
public record PointFile(String question, String id, Result result) {
    public void writeTo(OutputStream out) throws IOException {
        ScenarioWriter.writePoint(this, out);
    }

    /** @throws BadInputException if the file is missing, damaged or of a later format */
    public static PointFile read(Path file, City city) {
        return ScenarioFile.open(file, reader -> reader.readPoint(city));
    }
}
