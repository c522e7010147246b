package org.robotaxi.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robotaxi.SharedData;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.input.trips.DemandFormat;
import org.robotaxi.input.trips.DemandReader;
import org.robotaxi.input.zones.Zoning;
import org.robotaxi.model.City;
import org.robotaxi.model.Demand;
import org.robotaxi.model.PairDemand;

/** TLC's trip records as published. */
class PublishedTripsTest {
    private static City manhattan;

    @BeforeAll
    static void readCity() {
        manhattan = CityReader.read(CitySource.of(SharedData.path("data/manhattan")));
    }

    private static Demand read(String name) {
        return DemandReader.read(
                List.of(SharedData.path("data/trips/" + name)),
                DemandFormat.DETECT,
                manhattan.network(),
                Zoning.of(manhattan.zones()),
                false,
                new ImportLog());
    }

    @ParameterizedTest
    @CsvSource({"green_tripdata_2023-02.parquet, 2023-02-15, 1388, 271", "yellow_2020-04_sample.csv, 2020-04-15, 32, 31"
    })
    void aDayHasItsTripsAndPairs(String file, LocalDate day, double trips, int pairs) {
        List<PairDemand> found = read(file).on(day);
        assertThat(found).hasSize(pairs);
        assertThat(found.stream().mapToDouble(PairDemand::trips).sum()).isEqualTo(trips);
    }

    @ParameterizedTest
    @CsvSource({
        "green_2020-04_sample.csv, 30, 308",
        "fhv_2020-04_sample.csv, 30, 10",
        "fhvhv_2020-04_sample.csv, 30, 140",
        "yellow_2025-01_5rows.parquet, 1, 3",
        "yellow_2013-01_latlon.csv, 4, 718"
    })
    void everyLayoutGivesItsTrips(String file, int days, double trips) {
        Demand demand = read(file);
        assertThat(demand.days()).hasSize(days);
        assertThat(demand.byDay().values().stream()
                        .flatMap(List::stream)
                        .mapToDouble(PairDemand::trips)
                        .sum())
                .isEqualTo(trips);
    }

    @Test
    void aMonthWithStrayDatesKeepsItsOwnDays() {
        assertThat(read("green_tripdata_2023-02.parquet").days())
                .isEqualTo(LocalDate.of(2023, 2, 1)
                        .datesUntil(LocalDate.of(2023, 3, 1))
                        .toList());
    }

    @Test
    void parquetAndCsvGiveTheSame() {
        assertThat(read("fhvhv_2020-04_sample.parquet")).isEqualTo(read("fhvhv_2020-04_sample.csv"));
    }

    @Test
    void aCutDownloadIsRefused() {
        assertThatThrownBy(() -> read("truncated_download.parquet")).hasMessageContaining("is incomplete");
    }
}
