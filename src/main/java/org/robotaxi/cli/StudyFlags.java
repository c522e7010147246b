package org.robotaxi.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.robotaxi.model.BadInputException;
import org.robotaxi.model.City;
import org.robotaxi.model.Demand;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Setting;
import org.robotaxi.solver.SolveOptions;
import org.robotaxi.study.Shard;
import org.robotaxi.study.StudyKind;
import org.robotaxi.study.StudyOptions;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The arguments that say which study to run, over which days, and how hard to solve each point. */
final class StudyFlags {
    private static final Pattern SHARD = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

    @CommandLine.Parameters(index = "0", paramLabel = "days|budgets|left-turns", description = "The study.")
    private String word = "";

    @Option(names = "--shard", paramLabel = "K/N", description = "Solve only part K of N, and write no report.")
    private @Nullable String shard;

    @Option(names = "--grid", paramLabel = "N", description = "budgets: N budgets by N fleets (default: 8).")
    private @Nullable Integer grid;

    @Option(
            names = "--left-turn-budgets",
            split = ",",
            paramLabel = "N",
            description = "left-turns: turns a day (default: 10, 25, 50 and 75%% of the mean day's).")
    private List<Double> leftTurnBudgets = new ArrayList<>();

    @Option(names = "--first-day", paramLabel = "YYYY-MM-DD", description = "Leave out the days before this.")
    private @Nullable LocalDate firstDay;

    @Option(names = "--last-day", paramLabel = "YYYY-MM-DD", description = "Leave out the days after this.")
    private @Nullable LocalDate lastDay;

    @Option(
            names = {"--seconds", "--time-limit"},
            paramLabel = "SECONDS|none",
            description = "For each solve (default: days 5, budgets 4.4, left-turns 1.5).")
    private @Nullable Double seconds;

    @Option(
            names = "--gap",
            paramLabel = "FRACTION",
            description = "Stop a solve this close to the best (default: 0.001).")
    private @Nullable Double gap;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Stop a solve after this many rounds (default: no limit).")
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

    /**
     * The options, given the model's flags.
     *
     * @throws BadInputException if a value is out of range, or a flag would have no effect on this study
     */
    StudyOptions options(Map<Setting, Double> settings) {
        StudyKind kind = Arrays.stream(StudyKind.values())
                .filter(candidate -> candidate.word().equalsIgnoreCase(word.strip()))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("\"" + word + "\" is not a study. Give days, budgets or left-turns."));
        refuse(kind != StudyKind.BUDGETS && grid != null, "--grid", kind);
        refuse(kind != StudyKind.LEFT_TURNS && !leftTurnBudgets.isEmpty(), "--left-turn-budgets", kind);
        List<Setting> varied =
                switch (kind) {
                    case DAYS -> List.of();
                    case BUDGETS -> List.of(Setting.BUDGET, Setting.FLEET_HOURS);
                    case LEFT_TURNS -> List.of(Setting.LEFT_TURNS, Setting.DEMAND_DEVIATIONS);
                };
        varied.forEach(setting -> refuse(settings.containsKey(setting), ModelFlags.flag(setting), kind));
        StudyOptions defaults = StudyOptions.defaults(kind);
        SolveOptions solve = defaults.solve();
        return new StudyOptions(
                kind,
                Objects.requireNonNullElse(grid, defaults.grid()),
                leftTurnBudgets,
                settings.getOrDefault(Setting.DEMAND_DEVIATIONS, defaults.deviations()),
                new SolveOptions(
                        Objects.requireNonNullElse(seconds, solve.timeLimitSeconds()),
                        Objects.requireNonNullElse(gap, solve.gap()),
                        Objects.requireNonNullElse(rounds, solve.rounds()),
                        Objects.requireNonNullElse(seed, solve.seed()),
                        Objects.requireNonNullElse(threads, solve.threads()),
                        Objects.requireNonNullElse(method, solve.method())));
    }

    private static void refuse(boolean given, String flag, StudyKind kind) {
        if (given) {
            String reason =
                    switch (kind) {
                        case DAYS -> "which solves each day under the same limits";
                        case BUDGETS -> "which sets budgets and fleets by --grid";
                        case LEFT_TURNS -> "which solves each day under --left-turn-budgets";
                    };
            throw new BadInputException(
                    flag + " does not apply to the " + kind.word() + " study, " + reason + ". Leave it out.");
        }
    }

    /** Null for a plain run. */
    @Nullable
    Shard shard() {
        if (shard == null) {
            return null;
        }
        Matcher parts = SHARD.matcher(shard);
        if (!parts.matches()) {
            throw new BadInputException(
                    "--shard cannot be \"" + shard + "\". Give K/N with K from 1 to N, such as 2/8.");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** The city with only the days that were asked for, and their mean. */
    City period(City city) {
        if (firstDay == null && lastDay == null) {
            return city;
        }
        NavigableMap<LocalDate, List<PairDemand>> all = city.demand().byDay();
        Map<LocalDate, List<PairDemand>> days = new TreeMap<>(all);
        days.keySet()
                .removeIf(day ->
                        (firstDay != null && day.isBefore(firstDay)) || (lastDay != null && day.isAfter(lastDay)));
        if (days.isEmpty()) {
            throw new BadInputException("--first-day and --last-day leave no day. "
                    + (all.isEmpty()
                            ? "The trips carry no dates, so leave them out."
                            : "Choose days from " + all.firstKey() + " to " + all.lastKey() + "."));
        }
        return new City(
                city.name(),
                city.network(),
                city.zones(),
                Demand.ofDays(days, city.demand().synthetic()),
                city.land(),
                city.drivingSide(),
                city.syntheticRoads(),
                city.report());
    }
}
