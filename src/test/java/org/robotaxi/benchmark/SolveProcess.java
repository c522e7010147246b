package org.robotaxi.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.robotaxi.benchmark.Measurement.Point;

/**
 * Measures a whole {@code robotaxi solve} process from outside. Times run from just before the launcher starts, and a
 * progress line counts from when it arrives.
 */
record SolveProcess(Path launcher, Checker checker, Path folder) {
    private static final Pattern PROGRESS = Pattern.compile(" s +profit (-?[\\d,.]+) +bound (-?[\\d,.]+) ");
    private static final long POLL_MILLIS = 20;
    /** A process this far past its time limit is ended, so that the other cases still run. */
    private static final double PATIENCE_SECONDS = 120;

    Measurement measure(Case run, Path city, double limit) throws IOException, InterruptedException {
        Path result = folder.resolve(run.id());
        List<String> command = new ArrayList<>(List.of(launcher.toString(), "solve", city.toString()));
        command.addAll(run.flags());
        command.addAll(List.of("--time-limit", Text.plain(limit), "--out", result.toString()));
        List<Point> trace = new ArrayList<>();
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        CompletableFuture<List<String>> output = CompletableFuture.supplyAsync(() -> follow(process, start, trace));
        double megabytes = awaitPeak(process, start, limit + PATIENCE_SECONDS);
        double seconds = since(start);
        Path log = Files.write(folder.resolve(run.id() + ".log"), output.join());

        String name = city.getFileName().toString();
        double profit = Double.NaN;
        double bound = Double.NaN;
        String check = "FAILED with exit code " + process.exitValue() + ", see " + log.getFileName();
        if (process.exitValue() == 0) {
            JsonNode summary =
                    new ObjectMapper().readTree(result.resolve("summary.json").toFile());
            name = Measurement.cityLabel(
                    summary.get("city").asText(), summary.get("synthetic").asBoolean());
            profit = summary.get("profit").asDouble();
            bound = summary.get("bound").asDouble();
            trace.add(new Point(seconds, profit, bound));
            check = checker.verdict(result, city, run.flags());
        }
        double first = Measurement.firstProfitIn(trace);
        return new Measurement(
                run.id(), name, Machine.description(), limit, profit, bound, seconds, first, megabytes, check, trace);
    }

    /** The figures of a progress line; empty for any other line. */
    static Optional<Point> progress(String line, double seconds) {
        Matcher match = PROGRESS.matcher(line);
        return match.find()
                ? Optional.of(new Point(seconds, number(match.group(1)), number(match.group(2))))
                : Optional.empty();
    }

    private static List<String> follow(Process process, long start, List<Point> trace) {
        List<String> lines = new ArrayList<>();
        process.inputReader().lines().forEach(line -> {
            progress(line, since(start)).ifPresent(trace::add);
            lines.add(line);
        });
        return lines;
    }

    /** The launcher replaces itself with Java, so the process that was started is the one to watch. */
    private static double awaitPeak(Process process, long start, double deadline) throws InterruptedException {
        double peak = Double.NaN;
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            double now = Machine.peakMegabytes(process.pid());
            peak = Double.isNaN(now) ? peak : now;
            if (since(start) > deadline) {
                process.toHandle().destroyForcibly();
            }
        }
        return peak;
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(",", ""));
    }

    static double since(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
