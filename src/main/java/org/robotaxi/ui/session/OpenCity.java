package org.robotaxi.ui.session;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robotaxi.input.CitySource;
import org.robotaxi.input.zones.StudyArea;
import org.robotaxi.map.CityFeatures;
import org.robotaxi.model.City;
import org.robotaxi.model.Result;

/**
 * A city with all that is worked out once for it, off the UI thread.
 *
 * @param files what it was read from
 * @param whole the city as it was read
 * @param areas what the whole was clipped to, in order
 * @param choices those that came with it; without a stored design, only their parameters count
 * @param stored the design that came with it, if it is a scenario or a result folder
 */
public record OpenCity(
        CityFeatures features,
        CityScale scale,
        Designer designer,
        CitySource files,
        City whole,
        List<StudyArea> areas,
        Choices choices,
        @Nullable Result stored) {
    /** The file or folder that holds its roads. */
    public Path source() {
        return files.path();
    }

    public City city() {
        return features.city();
    }
}
