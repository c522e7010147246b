package org.robotaxi.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robotaxi.solver.SolveOptions;
import picocli.CommandLine.Option;

/** The flags that steer the search, alike for one solve and for each solve of a study. */
final class SearchFlags {
    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Stop a solve after this many rounds of search (default: no limit).")
    private @Nullable Integer rounds;

    @Option(
            names = "--method",
            paramLabel = "search|paper",
            description = "The design search, or Li and Zardini's procedure (default: search).")
    private SolveOptions.@Nullable Method method;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the search (default: 1).")
    private @Nullable Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: one a core, at most 8).")
    private @Nullable Integer threads;

    /** @throws BadInputException if a value is out of range */
    SolveOptions options(@Nullable Double seconds, @Nullable Double gap, SolveOptions defaults) {
        return new SolveOptions(
                Objects.requireNonNullElse(seconds, defaults.timeLimitSeconds()),
                Objects.requireNonNullElse(gap, defaults.gap()),
                Objects.requireNonNullElse(rounds, defaults.rounds()),
                Objects.requireNonNullElse(seed, defaults.seed()),
                Objects.requireNonNullElse(threads, defaults.threads()),
                Objects.requireNonNullElse(method, defaults.method()));
    }
}
