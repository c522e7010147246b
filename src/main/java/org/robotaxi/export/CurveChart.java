package org.robotaxi.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.robotaxi.compare.Unit;
import org.robotaxi.study.BudgetStatistics;
import org.robotaxi.study.BudgetStatistics.Cell;
import org.robotaxi.study.Point;

/** Profit against budget: the whole fleet with its proven bound, over the smaller fleets. */
record CurveChart(BudgetStatistics budgets) implements Chart {
    @Override
    public String name() {
        return "profit-curve";
    }

    @Override
    public String title() {
        return "Profit against budget";
    }

    @Override
    public String caption() {
        return "At each budget that was solved, the best possible profit lies between the point and the proven bound"
                + " above it. The lines between the points only guide the eye.";
    }

    @Override
    public List<Mark> paint(Graphics2D graphics, boolean dark, int width, int height) {
        Ink ink = new Ink(graphics, dark);
        Rectangle2D plot = new Rectangle2D.Double(50, 60, width - 150, height - 126);
        List<Cell> whole = budgets.curve(budgets.grid() - 1);
        double most = whole.stream().mapToDouble(Cell::boundShare).reduce(1, Math::max);
        // A bound just over the reference stands above the top line, rather than adding an empty step.
        ShareAxis axis = ShareAxis.covering(0, most < 1.03 ? 1 : most, plot);
        axis.paint(ink);
        labels(ink, plot, height);
        List<Mark> marks = new ArrayList<>();
        double labelled = Double.POSITIVE_INFINITY;
        for (int row = 0; row < budgets.grid() - 1; row++) {
            List<Cell> curve = budgets.curve(row);
            ink.draw(line(curve, axis, Cell::profitShare), Ink.faded(ink.note.colour(), 120), 1.2);
            dots(ink, curve, axis, ink.note.colour(), 2.5, marks);
            double y = curve.isEmpty()
                    ? labelled
                    : axis.y(curve.get(curve.size() - 1).profitShare());
            if (labelled - y > 13 && y - axis.y(1) > 13) {
                ink.note.write(graphics, Ink.percent(budgets.share(row)) + " of fleet", plot.getMaxX() + 12, y + 4);
                labelled = y;
            }
        }
        if (!whole.isEmpty()) {
            Path2D band = line(whole, axis, Cell::boundShare);
            for (int i = whole.size() - 1; i >= 0; i--) {
                band.lineTo(
                        x(plot, whole.get(i).budgetShare()), axis.y(whole.get(i).profitShare()));
            }
            ink.fill(band, Ink.faded(ink.orange, 50));
            ink.draw(line(whole, axis, Cell::boundShare), ink.orange, 1.4);
            ink.draw(line(whole, axis, Cell::profitShare), ink.blue, 2.6);
            dots(ink, whole, axis, ink.blue, 4.5, marks);
            new Pen(ink.heading.font(), ink.blue)
                    .write(
                            graphics,
                            "Whole fleet",
                            plot.getMaxX() + 12,
                            axis.y(whole.get(whole.size() - 1).profitShare()) + 4);
        }
        return marks;
    }

    private void labels(Ink ink, Rectangle2D plot, int height) {
        ink.heading.write(ink.graphics, "Share of the reference profit", 0, 14);
        double next = ink.key(Ink.dot(0, 0, 4.5), ink.blue, "Best design found, whole fleet", 0, 38);
        next = ink.key(new Rectangle2D.Double(-7, -1, 14, 2), ink.orange, "Its proven bound", next, 38);
        ink.key(Ink.dot(0, 0, 2.5), ink.note.colour(), "Smaller fleets", next, 38);
        ink.centre(ink.heading, "Budget allowed", plot.getCenterX(), height - 6);
        Point reference = budgets.reference();
        for (int column = budgets.grid() - 1; column >= 0; column -= 1 + budgets.grid() / 10) {
            double share = budgets.share(column);
            ink.centre(ink.body, Ink.percent(share), x(plot, share), plot.getMaxY() + 20);
            if (reference != null) {
                ink.centre(
                        ink.note,
                        Unit.DOLLARS.format(share * reference.figures().instrumentationCost()),
                        x(plot, share),
                        plot.getMaxY() + 36);
            }
        }
    }

    private static double x(Rectangle2D plot, double share) {
        return plot.getX() + share * plot.getWidth();
    }

    private static Path2D line(List<Cell> curve, ShareAxis axis, ToDoubleFunction<Cell> value) {
        Path2D line = new Path2D.Double();
        for (Cell cell : curve) {
            double x = x(axis.plot(), cell.budgetShare());
            double y = axis.y(value.applyAsDouble(cell));
            if (line.getCurrentPoint() == null) {
                line.moveTo(x, y);
            }
            line.lineTo(x, y);
        }
        return line;
    }

    private static void dots(Ink ink, List<Cell> curve, ShareAxis axis, Color colour, double radius, List<Mark> marks) {
        for (Cell cell : curve) {
            double x = x(axis.plot(), cell.budgetShare());
            double y = axis.y(cell.profitShare());
            ink.fill(Ink.dot(x, y, radius), colour);
            marks.add(HeatChart.mark(Ink.dot(x, y, radius + 5), cell));
        }
    }
}
