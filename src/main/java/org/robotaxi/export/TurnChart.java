package org.robotaxi.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.robotaxi.compare.Unit;
import org.robotaxi.study.Box;
import org.robotaxi.study.LeftTurnStatistics;
import org.robotaxi.study.LeftTurnStatistics.Level;
import org.robotaxi.study.LeftTurnStatistics.Sample;

/**
 * Box plots of served demand and of profit for each budget of turns, on one scale.
 *
 * @param side "left" or "right": the turn that crosses traffic
 */
record TurnChart(LeftTurnStatistics turns, String side) implements Chart {
    @Override
    public String name() {
        return "turn-limits";
    }

    @Override
    public String title() {
        return "What a limit on " + side + " turns costs";
    }

    @Override
    public String caption() {
        return "Each dot is one day, as a share of the same day without a limit. A box holds the middle half of the days,"
                + " its bar is the median, and its whiskers reach the lowest and highest day. More trips may"
                + " be served under a limit, if they are shorter.";
    }

    @Override
    public List<Mark> paint(Graphics2D graphics, boolean dark, int width, int height) {
        Ink ink = new Ink(graphics, dark);
        double least = 0.95;
        double most = 1;
        for (Level level : turns.levels()) {
            least = Math.min(
                    least, Math.min(level.served().min(), level.profit().min()));
            most = Math.max(most, Math.max(level.served().max(), level.profit().max()));
        }
        List<Mark> marks = new ArrayList<>();
        for (int panel = 0; panel < 2; panel++) {
            Rectangle2D plot =
                    new Rectangle2D.Double(50 + panel * (width + 24) / 2.0, 58, width / 2.0 - 64, height - 108);
            ShareAxis axis = ShareAxis.covering(least, most < 1.01 && least < 0.8 ? 1 : most, plot);
            axis.paint(ink);
            ink.right(ink.note, "Median", plot.getX() - 8, plot.getY() - 16);
            ink.line(plot.getX(), axis.y(1), plot.getMaxX(), axis.y(1), ink.note.colour(), 0.8);
            ink.heading.write(
                    graphics,
                    (panel == 0 ? "Demand served" : "Profit") + ", as a share of that with no limit",
                    plot.getX() - 50,
                    14);
            ink.centre(ink.heading, "Limit on " + side + " turns a day", plot.getCenterX(), height - 6);
            for (int i = 0; i < turns.levels().size(); i++) {
                paintLevel(ink, axis, i, panel == 1, marks);
            }
        }
        return marks;
    }

    private void paintLevel(Ink ink, ShareAxis axis, int index, boolean profit, List<Mark> marks) {
        Level level = turns.levels().get(index);
        Box box = profit ? level.profit() : level.served();
        Color colour = profit ? ink.orange : ink.blue;
        double slot = axis.plot().getWidth() / turns.levels().size();
        double middle = axis.plot().getX() + (index + 0.5) * slot;
        double half = Math.min(18, slot / 5);
        double x = middle - half * 0.7;
        String limit = Unit.COUNT.format(level.leftTurns());
        if (index % (int) Math.ceil(54 / slot) == 0) {
            ink.centre(ink.note, limit, middle, axis.plot().getMaxY() + 20);
        }
        if (slot > 34) {
            ink.centre(
                    new Pen(ink.heading.font(), colour),
                    Ink.percent(box.median()),
                    middle,
                    axis.plot().getY() - 16);
        }
        ink.line(x, axis.y(box.min()), x, axis.y(box.max()), colour, 1.2);
        for (double end : List.of(box.min(), box.max())) {
            ink.line(x - half / 2, axis.y(end), x + half / 2, axis.y(end), colour, 1.2);
        }
        double top = axis.y(box.upperQuartile());
        Shape body = new Rectangle2D.Double(x - half, top, 2 * half, axis.y(box.lowerQuartile()) - top);
        ink.fill(body, ink.ground);
        ink.fill(body, Ink.faded(colour, 56));
        ink.draw(body, colour, 1.2);
        ink.line(x - half, axis.y(box.median()), x + half, axis.y(box.median()), colour, 2.6);
        for (int i = 0; i < level.samples().size(); i++) {
            Sample sample = level.samples().get(i);
            // Steps of the golden ratio spread the dots evenly, and keep each in place as more arrive.
            double across = x + half * (1.4 + i * 0.618 % 1);
            double y = axis.y(profit ? sample.profitShare() : sample.servedShare());
            ink.fill(Ink.dot(across, y, 2.3), Ink.faded(colour, 170));
            marks.add(Mark.of(
                    Ink.dot(across, y, 6),
                    sample.point(),
                    (sample.day() == null ? "Mean day" : sample.day()) + ", at most " + limit + " turns",
                    "Keeps " + Unit.SHARE.format(sample.profitShare()) + " of profit and "
                            + Unit.SHARE.format(sample.servedShare()) + " of trips"));
        }
    }
}
