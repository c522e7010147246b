package org.robotaxi.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.robotaxi.benchmark.Measurement.Point;
import org.robotaxi.model.City;
import org.robotaxi.model.FareRule;
import org.robotaxi.model.Parameters;
import org.robotaxi.model.Result;
import org.robotaxi.model.Setting;
import org.robotaxi.model.Solution;
import org.robotaxi.solver.SolveListener;
import org.robotaxi.solver.SolveOptions;
import org.robotaxi.solver.Solver;
import org.robotaxi.store.ResultFolder;

/** Moves sliders as a planner would, on one solver in this JVM, and compares each short solve with a long cold one. */
record WarmStarts(City city, Path cityPath, Checker checker, Path folder, double timeScale) {
    static final String ID = "warm";

    private static final double LONG_SECONDS = 30;
    private static final double SHORT_SECONDS = 2;

    private static final List<Series> SERIES = List.of(
            new Series(
                    FareRule.UPFRONT,
                    150_000,
                    List.of(
                            new Move("budget-up", "upfront, $150,000: budget up 10%", Setting.BUDGET, 1.1),
                            new Move("fleet-down", "then fleet down 10%", Setting.FLEET_HOURS, 0.9),
                            new Move("detour-down", "then detour down 10%", Setting.DETOUR, 0.9))),
            new Series(
                    FareRule.METERED,
                    300_000,
                    List.of(new Move("budget-down", "metered, $300,000: budget down 10%", Setting.BUDGET, 0.9))));

    static List<Move> moves() {
        return SERIES.stream().flatMap(series -> series.moves().stream()).toList();
    }

    void measure(Consumer<Measurement> done) throws IOException, InterruptedException {
        Solver solver = new Solver();
        for (Series series : SERIES) {
            Parameters parameters =
                    Parameters.defaults(city).withFareRule(series.fare()).with(Setting.BUDGET, series.budget());
            done.accept(solve("warm-start-" + word(series.fare()), solver, parameters, LONG_SECONDS));
            for (Move move : series.moves()) {
                parameters = parameters.with(move.slider(), parameters.get(move.slider()) * move.factor());
                done.accept(solve(move.warmId(), solver, parameters, SHORT_SECONDS));
                done.accept(solve(move.coldId(), new Solver(), parameters, LONG_SECONDS));
            }
        }
    }

    private Measurement solve(String id, Solver solver, Parameters parameters, double fullSeconds)
            throws IOException, InterruptedException {
        double limit = fullSeconds * timeScale;
        List<Point> trace = new ArrayList<>();
        long start = System.nanoTime();
        SolveListener listener = new SolveListener() {
            @Override
            public void onImprovement(Solution better) {
                trace.add(new Point(
                        SolveProcess.since(start), better.design().figures().profit(), better.bound()));
            }
        };
        Solution solution =
                solver.solve(city, parameters, SolveOptions.defaults().withTimeLimit(limit), listener);
        double seconds = SolveProcess.since(start);
        Path result = folder.resolve(id);
        ResultFolder.write(new Result(city, parameters, solution), result);
        List<String> flags = List.of(
                "--fare=" + word(parameters.fareRule()),
                "--budget=" + parameters.get(Setting.BUDGET),
                "--fleet-hours=" + parameters.get(Setting.FLEET_HOURS),
                "--detour=" + parameters.get(Setting.DETOUR));
        return new Measurement(
                id,
                Measurement.cityLabel(city.name(), city.synthetic()),
                Machine.description(),
                limit,
                solution.design().figures().profit(),
                solution.bound(),
                seconds,
                Measurement.firstProfitIn(trace),
                Double.NaN,
                checker.verdict(result, cityPath, flags),
                trace);
    }

    private static String word(FareRule fare) {
        return fare.name().toLowerCase(Locale.ROOT);
    }

    /** A long solve, then moves that each build on the last. */
    private record Series(FareRule fare, double budget, List<Move> moves) {}

    /** One slider multiplied by a factor. */
    record Move(String name, String label, Setting slider, double factor) {
        String warmId() {
            return "warm-" + name;
        }

        String coldId() {
            return "cold-" + name;
        }
    }
}
