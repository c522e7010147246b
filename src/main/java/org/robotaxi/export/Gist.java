package org.robotaxi.export;

import java.util.List;
import java.util.Optional;
import org.robotaxi.compare.Unit;
import org.robotaxi.study.BudgetStatistics;
import org.robotaxi.study.DaysStatistics;
import org.robotaxi.study.LeftTurnStatistics;
import org.robotaxi.study.Study;

/** A study's answer in a sentence or two, for a reader who goes no further. */
final class Gist {
    private static final double NEARLY_ALL = 0.9;
    private static final double WIDE_GAP = 0.05;

    private Gist() {}

    static List<String> of(Study study) {
        return switch (study.kind()) {
            case DAYS -> days(DaysStatistics.of(study));
            case BUDGETS -> budgets(BudgetStatistics.of(study));
            case LEFT_TURNS -> turns(LeftTurnStatistics.of(study));
        };
    }

    /** A warning, if some solves are too loose to lean on. */
    static Optional<String> doubt(Study study) {
        long wide =
                study.points().stream().filter(point -> point.gap() > WIDE_GAP).count();
        return wide == 0
                ? Optional.empty()
                : Optional.of("In " + wide + " of " + study.solvedCount() + " solves the gap is above "
                        + Ink.percent(WIDE_GAP)
                        + ", so better designs may exist there. More seconds for each solve can narrow it.");
    }

    private static List<String> days(DaysStatistics days) {
        return days.days().size() < 2
                ? List.of()
                : List.of("A core of " + Unit.COUNT.format(days.stableLinks())
                        + " links is used on nearly every day, and carries " + Ink.percent(days.stableFlowShare())
                        + " of the traffic.");
    }

    private static List<String> budgets(BudgetStatistics budgets) {
        return budgets.curve(budgets.grid() - 1).stream()
                .filter(cell -> cell.profitShare() >= NEARLY_ALL)
                .limit(1)
                .map(cell -> "With the whole fleet, a budget of "
                        + Unit.DOLLARS.format(cell.point().budget()) + " earns "
                        + Ink.percent(cell.profitShare()) + " of the profit of a network with no limits, for "
                        + Ink.percent(cell.budgetShare()) + " of its cost.")
                .toList();
    }

    private static List<String> turns(LeftTurnStatistics turns) {
        return turns.levels().stream()
                .filter(level -> level.profit().median() >= NEARLY_ALL)
                .limit(1)
                .map(level -> "Held to " + Unit.COUNT.format(level.leftTurns())
                        + " turns across traffic a day, the fleet keeps "
                        + Ink.percent(level.profit().median()) + " of its profit on the median day.")
                .toList();
    }
}
