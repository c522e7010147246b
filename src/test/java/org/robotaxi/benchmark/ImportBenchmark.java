package org.robotaxi.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Times whole {@code robotaxi inspect} processes on a large extract and on a generated month of trip records. */
record ImportBenchmark(Path launcher, Path data) {
    private static final long ROWS = 20_000_000;
    private static final long POLL_MILLIS = 20;
    /** The yellow-taxi layout, with trips spread evenly over all of TLC's zones, so that few rows are alike. */
    private static final String MONTH = """
            SELECT 1 + i % 2 AS VendorID, pickup AS tpep_pickup_datetime,
                pickup + to_seconds(60 + a % 1800) AS tpep_dropoff_datetime, 1 + a % 4 AS passenger_count,
                b % 1500 / 100 AS trip_distance, 1 AS RatecodeID, 'N' AS store_and_fwd_flag,
                1 + a % 265 AS PULocationID, 1 + b % 265 AS DOLocationID, 1 + b % 2 AS payment_type,
                a % 6000 / 100 AS fare_amount, 2.5 AS extra, 0.5 AS mta_tax, b % 900 / 100 AS tip_amount,
                0 AS tolls_amount, 1 AS improvement_surcharge, a % 8000 / 100 AS total_amount,
                2.5 AS congestion_surcharge, 0 AS Airport_fee, true AS synthetic
            FROM (SELECT i, (hash(i) % 1000000007)::INTEGER AS a, (hash(i + ROWS) % 1000000007)::INTEGER AS b,
                    TIMESTAMP '2024-05-01' + to_seconds(i * 31 * 86400 // ROWS) AS pickup
                FROM range(ROWS) AS numbers(i))
            """.replace("ROWS", String.valueOf(ROWS));

    String run() throws IOException, InterruptedException {
        StringBuilder table = new StringBuilder(Machine.description())
                .append("\n\n| input | file, MB | nodes | trips a day | wall, s | CPU, s | peak memory, MB |\n")
                .append("|---|--:|--:|--:|--:|--:|--:|\n");
        Path milan = data.resolve("osm/milan.osm.pbf");
        table.append(measure("Milan, with synthetic demand", milan, List.of(milan.toString())));
        for (String format : List.of("parquet", "csv")) {
            Path month = Files.createTempFile("synthetic-month", "." + format);
            month.toFile().deleteOnExit();
            try {
                generate(month);
                table.append(measure(
                        "Manhattan, with 20 million synthetic trips as " + format,
                        month,
                        List.of(data.resolve("manhattan").toString(), "--demand", month.toString())));
            } finally {
                Files.deleteIfExists(month);
            }
        }
        return table.toString();
    }

    private static void generate(Path file) throws IOException {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            statement.execute("COPY (" + MONTH + ") TO '" + file.toString().replace("'", "''") + "'");
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private String measure(String name, Path file, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher.toString(), "inspect", "--json"));
        command.addAll(arguments);
        Path output = Files.createTempFile("inspect", ".json");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectOutput(output.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            double peak = Double.NaN;
            Duration cpu = Duration.ZERO;
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                double now = Machine.peakMegabytes(process.pid());
                peak = Double.isNaN(now) ? peak : now;
                cpu = process.info().totalCpuDuration().orElse(cpu);
            }
            double seconds = SolveProcess.since(start);
            if (process.exitValue() != 0) {
                throw new IOException(name + " failed with exit code " + process.exitValue());
            }
            JsonNode found = new ObjectMapper().readTree(output.toFile());
            return Text.format(
                    "| %s | %,.0f | %,d | %,.0f | %.1f | %.1f | %,.0f |%n",
                    name,
                    Files.size(file) / 1e6,
                    found.get("nodes").asLong(),
                    found.get("trips").asDouble(),
                    seconds,
                    cpu.toMillis() / 1e3,
                    peak);
        } finally {
            Files.delete(output);
        }
    }
}
