package org.robotaxi.ui.open;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robotaxi.input.CitySource;

class CityFormTest {
    @TempDir
    Path folder;

    private PickedFiles pick(String... names) {
        return PickedFiles.of(Stream.of(names).map(folder::resolve).toList());
    }

    @Test
    void droppedFilesAreSortedByName() {
        assertThat(pick("z.dbf", "may.CSV", "town.osm.gz", "z.shp", "z.shp.xml", "june.csv.gz"))
                .isEqualTo(new PickedFiles(
                        folder.resolve("town.osm.gz"),
                        folder.resolve("z.shp"),
                        List.of(folder.resolve("may.CSV"), folder.resolve("june.csv.gz"))));
        assertThat(pick("Link.csv", "node.csv")).isEqualTo(new PickedFiles(folder, null, List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"20000", "20,000", "20.000", " 20 000", "20k"})
    void dailyTripsAreReadAsPeopleTypeThem(String text) {
        CityForm form = new CityForm(CitySource.of(folder));
        form.dailyTrips().set(text);

        assertThat(form.submit()).contains(CitySource.of(folder).withDailyTrips(20_000));
    }

    @Test
    void aWrongNumberIsExplainedAndCountsNoMoreOnceThereAreFiles() {
        CityForm form = new CityForm(CitySource.of(folder));
        form.dailyTrips().set("2.5");
        assertThat(form.submit()).isEmpty();
        assertThat(form.problem().get()).contains("2.5", "whole number");

        form.add(pick("may.csv"));
        assertThat(form.problem().get()).isEmpty();
        assertThat(form.submit()).contains(CitySource.of(folder).withDemand(List.of(folder.resolve("may.csv"))));
    }
}
