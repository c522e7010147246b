package org.robotaxi.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The output folder. Every file is rewritten after each measurement, so an interrupted benchmark loses only one. */
final class Results {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String STORE = "measurements.json";

    private final Path folder;
    private final Map<String, Measurement> byId = new LinkedHashMap<>();

    /** Starts from the folder's stored measurements if they are to be kept. */
    Results(Path folder, boolean keep) throws IOException {
        this.folder = Files.createDirectories(folder);
        if (keep && Files.exists(folder.resolve(STORE))) {
            for (Measurement stored : JSON.readValue(folder.resolve(STORE).toFile(), Measurement[].class)) {
                byId.put(stored.id(), stored);
            }
        }
    }

    void add(Measurement measurement) {
        byId.put(measurement.id(), measurement);
        try {
            Path fresh = Files.writeString(folder.resolve(STORE + ".new"), JSON.writeValueAsString(byId.values()));
            Files.move(fresh, folder.resolve(STORE), StandardCopyOption.ATOMIC_MOVE);
            Files.writeString(folder.resolve("tables.md"), new Tables(byId).markdown());
            Files.writeString(folder.resolve("progress.svg"), new Chart(byId).svg());
            writeCsv();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeCsv() throws IOException {
        String header = "case,city,time_limit_s,profit,bound,gap,wall_s,first_design_s,peak_mb,check,machine";
        try (CSVPrinter csv =
                new CSVPrinter(Files.newBufferedWriter(folder.resolve("results.csv")), CSVFormat.DEFAULT)) {
            csv.printRecord((Object[]) header.split(","));
            for (Measurement run : byId.values()) {
                csv.printRecord(
                        run.id(),
                        run.city().replaceFirst("^(?=[-=+@])", "'"),
                        Text.plain(run.limitSeconds()),
                        Text.plain(run.profit()),
                        Text.plain(run.bound()),
                        Text.plain(run.gap()),
                        Text.plain(run.seconds()),
                        Text.plain(run.firstSeconds()),
                        Text.plain(run.megabytes()),
                        run.check(),
                        run.machine());
            }
        }
    }
}
