package org.robotaxi.export;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robotaxi.compare.Unit;
import org.robotaxi.compare.Wording;
import org.robotaxi.model.Figures;
import org.robotaxi.study.Box;
import org.robotaxi.study.BudgetStatistics;
import org.robotaxi.study.DaysStatistics;
import org.robotaxi.study.LeftTurnStatistics;
import org.robotaxi.study.Point;
import org.robotaxi.study.Study;

/** The tables of a study's report: one that sums it up, and one of every solve. */
final class ReportTables {
    private ReportTables() {}

    static void summary(Html html, Study study) {
        switch (study.kind()) {
            case DAYS ->
                html.table(
                        "Profit that the fixed designs give up",
                        List.of(
                                "Day",
                                "Own design's profit",
                                "Gap",
                                "Robust design gives up",
                                "Mean-day design gives up"),
                        DaysStatistics.of(study).days().stream()
                                .map(day -> List.of(
                                        day.date().toString(),
                                        Unit.DOLLARS.format(day.own().profit()),
                                        Unit.GAP.format(day.own().gap()),
                                        loss(day, day.onRobust()),
                                        loss(day, day.onMeanDay())))
                                .toList());
            case BUDGETS ->
                html.table(
                        "Profit for each budget and fleet",
                        List.of(
                                "What limits profit",
                                "Budget",
                                "Fleet hours",
                                "Profit a day",
                                "Of the reference",
                                "Gap"),
                        BudgetStatistics.of(study).cells().stream()
                                .map(cell -> List.of(
                                        cell.regime().label(),
                                        Unit.DOLLARS.format(cell.point().budget()) + " ("
                                                + Ink.percent(cell.budgetShare()) + ")",
                                        Unit.COUNT.format(cell.point().fleetHours()) + " ("
                                                + Ink.percent(cell.fleetShare()) + ")",
                                        Unit.DOLLARS.format(cell.point().profit()),
                                        Unit.SHARE.format(cell.profitShare()),
                                        Unit.GAP.format(cell.point().gap())))
                                .toList());
            case LEFT_TURNS ->
                html.table(
                        "What each limit leaves: the median day, with the lowest and highest",
                        List.of("Turns a day", "Days", "Demand served", "Profit", "Worst gap"),
                        LeftTurnStatistics.of(study).levels().stream()
                                .map(level -> List.of(
                                        Unit.COUNT.format(level.leftTurns()),
                                        String.valueOf(level.samples().size()),
                                        spread(level.served()),
                                        spread(level.profit()),
                                        Unit.GAP.format(level.worstGap())))
                                .toList());
        }
    }

    static void points(Html html, Study study) {
        html.table(
                "Every solve",
                List.of(
                        "Solve",
                        "Profit a day",
                        "Proven bound",
                        "Gap",
                        "Served",
                        "Equipped",
                        "Cost",
                        "Fleet hours",
                        "Turns"),
                study.points().stream().map(ReportTables::row).toList());
    }

    private static List<String> row(Point point) {
        Figures figures = point.figures();
        return List.of(
                point.key().label(),
                Unit.DOLLARS.format(point.profit()),
                Unit.DOLLARS.format(point.bound()),
                Unit.GAP.format(point.gap()),
                Unit.SHARE.format(Wording.servedShare(figures)),
                Unit.KILOMETRES.format(figures.instrumentedMetres() / 1000),
                Unit.DOLLARS.format(figures.instrumentationCost()),
                Unit.COUNT.format(figures.fleetHours()),
                Unit.COUNT.format(figures.leftTurns()));
    }

    private static String loss(DaysStatistics.Day day, @Nullable Point routed) {
        return routed == null
                ? "not solved"
                : Unit.SHARE.format(day.loss(routed)) + " (at most " + Unit.GAP.format(day.mostLoss(routed)) + ")";
    }

    private static String spread(Box box) {
        return Unit.SHARE.format(box.median()) + " (" + Unit.SHARE.format(box.min()) + " to "
                + Unit.SHARE.format(box.max()) + ")";
    }
}
