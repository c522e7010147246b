package org.robotaxi.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robotaxi.compare.Unit;
import org.robotaxi.study.Box;
import org.robotaxi.study.DaysStatistics;
import org.robotaxi.study.Point;

/** The profit that each fixed design gives up on each day. */
record LossChart(DaysStatistics days, List<LocalDate> dates) implements Chart {
    private static final DateTimeFormatter SHORT = DateTimeFormatter.ofPattern("d MMM", Locale.US);
    private static final DateTimeFormatter LONG = DateTimeFormatter.ofPattern("EEEE d MMMM yyyy", Locale.US);

    @Override
    public String name() {
        return "profit-given-up";
    }

    @Override
    public String title() {
        return "What a fixed design gives up";
    }

    @Override
    public String caption() {
        return "Each day's trips are routed on the two fixed designs and set against that day's own design, at zero. A"
                + " whisker ends at the most that is proven to be lost against the best possible design. Below zero, the"
                + " fixed design beat the day's own, within its gap. Weekends are shaded.";
    }

    @Override
    public List<Mark> paint(Graphics2D graphics, boolean dark, int width, int height) {
        Ink ink = new Ink(graphics, dark);
        Rectangle2D plot = new Rectangle2D.Double(50, 60, width - 62, height - 90);
        ShareAxis axis = axis(plot);
        double slot = plot.getWidth() / dates.size();
        for (int i = 0; i < dates.size(); i++) {
            if (dates.get(i).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0) {
                ink.fill(new Rectangle2D.Double(plot.getX() + i * slot, plot.getY(), slot, plot.getHeight()), ink.band);
            }
            if (i % (int) Math.ceil(52 / slot) == 0) {
                ink.centre(ink.note, SHORT.format(dates.get(i)), plot.getX() + (i + 0.5) * slot, plot.getMaxY() + 20);
            }
        }
        axis.paint(ink);
        ink.heading.write(graphics, "Share of the day's own profit that is given up", 0, 14);
        double next = ink.key(Ink.dot(0, 0, 4.5), ink.blue, "Robust design" + mean(days.robustLoss()), 0, 38);
        next = ink.key(Ink.diamond(0, 0, 5.5), ink.orange, "Mean-day design" + mean(days.meanDayLoss()), next, 38);
        ink.key(Ink.dot(0, 0, 2.5), ink.note.colour(), "The day's own design", next, 38);
        List<Mark> marks = new ArrayList<>();
        double apart = Math.min(14, slot / 4);
        for (DaysStatistics.Day day : days.days()) {
            double x = plot.getX() + (dates.indexOf(day.date()) + 0.5) * slot;
            ink.fill(Ink.dot(x, axis.y(0), 2.5), ink.note.colour());
            marks.add(Mark.of(Ink.dot(x, axis.y(0), 8), day.own(), LONG.format(day.date()), "The day's own design"));
            routed(ink, axis, day, true, x - apart, marks);
            routed(ink, axis, day, false, x + apart, marks);
        }
        return marks;
    }

    private ShareAxis axis(Rectangle2D plot) {
        double least = 0;
        double most = 0.005;
        for (DaysStatistics.Day day : days.days()) {
            for (Point point : Stream.concat(Stream.ofNullable(day.onRobust()), Stream.ofNullable(day.onMeanDay()))
                    .toList()) {
                least = Math.min(least, day.loss(point));
                most = Math.max(most, day.mostLoss(point));
            }
        }
        return ShareAxis.covering(least, most, plot);
    }

    private void routed(Ink ink, ShareAxis axis, DaysStatistics.Day day, boolean robust, double x, List<Mark> marks) {
        Point point = robust ? day.onRobust() : day.onMeanDay();
        if (point == null) {
            return;
        }
        Color colour = robust ? ink.blue : ink.orange;
        double radius = Math.max(2, Math.min(4.5, axis.plot().getWidth() / dates.size() / 5));
        double y = axis.y(day.loss(point));
        double top = axis.y(day.mostLoss(point));
        ink.line(x, y, x, top, Ink.faded(colour, 130), 1.2);
        ink.line(x - radius / 2, top, x + radius / 2, top, Ink.faded(colour, 130), 1.2);
        ink.fill(robust ? Ink.dot(x, y, radius) : Ink.diamond(x, y, radius + 1), colour);
        marks.add(Mark.of(
                Ink.dot(x, y, radius + 3),
                point,
                LONG.format(day.date()),
                robust ? "On the robust design" : "On the mean-day design",
                "Gives up " + Unit.SHARE.format(day.loss(point)) + " (proven: at most "
                        + Unit.GAP.format(day.mostLoss(point)) + ")"));
    }

    private static String mean(@Nullable Box losses) {
        return losses == null ? "" : ", " + Unit.SHARE.format(losses.mean()) + " on average";
    }
}
