package org.robotaxi.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robotaxi.compare.Unit;
import org.robotaxi.map.CityFeatures;
import org.robotaxi.map.FrequencyMap;
import org.robotaxi.map.Palette;
import org.robotaxi.map.Viewport;
import org.robotaxi.model.Parameters;
import org.robotaxi.study.DaysStatistics;
import org.robotaxi.study.Point;

/** How often each link is used, beside the robust design and the figures that tell demand from the solver's noise. */
record FrequencyChart(DaysStatistics days, CityFeatures city, Parameters parameters) implements Chart {
    private static final int COLUMN = 250;
    private static final int TOP = 26;
    private static final int GAP = 16;

    @Override
    public String name() {
        return "link-frequency";
    }

    @Override
    public String title() {
        return "How often each link is equipped";
    }

    @Override
    public String caption() {
        return "Each day is designed afresh, and a link counts on a day if it is equipped and carries a vehicle. Solving"
                + " one day again with another seed shows how much of the change is the solver's own noise.";
    }

    @Override
    public int sheetHeight() {
        return city.isTall() ? 860 : 560;
    }

    @Override
    public List<Mark> paint(Graphics2D graphics, boolean dark, int width, int height) {
        Ink ink = new Ink(graphics, dark);
        Palette palette = dark ? Palette.DARK : Palette.LIGHT;
        int count = days.days().size();
        List<Integer> starts = Stream.of(count / 5 + 1, count / 2 + 1, days.stableAboveDays() + 1, count)
                .filter(start -> start > 1 && start <= count)
                .distinct()
                .sorted()
                .toList();
        FrequencyMap frequency = FrequencyMap.ofDays(city, parameters, palette, days::daysUsed, starts);
        int across = (width - COLUMN - 3 * GAP) / 2;
        Viewport view = frequency.fit(across, height - TOP - 1);
        Rectangle2D first = new Rectangle2D.Double(0, TOP, across, height - TOP - 1);
        Rectangle2D second = new Rectangle2D.Double(across + GAP, TOP, across, height - TOP - 1);
        Point robust = days.robust();
        map(ink, "The days' own designs (" + count + " of " + days.periodDays() + ")", frequency, view, first);
        map(
                ink,
                robust == null
                        ? "The robust design (not yet solved)"
                        : "The robust design (gap " + Unit.GAP.format(robust.gap()) + ")",
                FrequencyMap.ofLinks(city, parameters, palette, days::inRobust),
                view,
                second);
        if (count > 0) {
            double left = width - COLUMN;
            double y = key(ink, frequency, starts, left, findings(ink, left));
            histogram(ink, frequency, new Rectangle2D.Double(left, y + 30, COLUMN, Math.min(150, height - y - 52)));
        }
        return robust == null ? List.of() : List.of(Mark.of(second, robust, "The robust design"));
    }

    private static void map(Ink ink, String heading, FrequencyMap map, Viewport view, Rectangle2D frame) {
        ink.heading.write(ink.graphics, heading, frame.getX(), 14, frame.getWidth());
        Graphics2D inside = (Graphics2D) ink.graphics.create();
        inside.translate(frame.getX(), frame.getY());
        map.paint(inside, view);
        inside.dispose();
        ink.draw(frame, ink.grid, 1);
    }

    private double findings(Ink ink, double left) {
        ink.heading.write(
                ink.graphics,
                "Used on more than " + days.stableAboveDays() + " of "
                        + days.days().size() + " days",
                left,
                14);
        ink.figure.write(ink.graphics, Unit.SHARE.format(days.stableShare()), left, 45);
        double y = ink.paragraph(
                ink.note,
                "of the " + Unit.COUNT.format(days.everUsedLinks()) + " links that are ever used. They carry "
                        + Unit.SHARE.format(days.stableFlowShare()) + " of the flow.",
                left,
                65,
                COLUMN);
        ink.heading.write(ink.graphics, "Links that two designs share", left, y + 16);
        overlap(ink, "Different days", days.betweenDays(), ink.blue, left, y + 37);
        overlap(ink, "Same day: solver noise", days.betweenSeeds(), ink.note.colour(), left, y + 71);
        return y + 112;
    }

    private static void overlap(
            Ink ink, String label, DaysStatistics.@Nullable Overlap overlap, Color colour, double left, double y) {
        ink.body.write(ink.graphics, label, left, y);
        ink.right(
                overlap == null ? ink.note : ink.heading,
                overlap == null ? "not yet" : Unit.SHARE.format(overlap.links()),
                left + COLUMN,
                y);
        ink.fill(new RoundRectangle2D.Double(left, y + 6, COLUMN, 6, 6, 6), ink.grid);
        if (overlap != null) {
            ink.fill(new RoundRectangle2D.Double(left, y + 6, COLUMN * overlap.links(), 6, 6, 6), colour);
        }
    }

    private double key(Ink ink, FrequencyMap map, List<Integer> starts, double left, double top) {
        ink.heading.write(ink.graphics, "A link is used on", left, top);
        int[] links = days.histogram();
        double y = top;
        int to = days.days().size();
        for (int i = starts.size(); i >= 0; i--) {
            int from = i == 0 ? 1 : starts.get(i - 1);
            y += Page.LINE;
            ink.line(left + 2, y - 4, left + 22, y - 4, map.colour(from), 2 + 0.6 * i);
            ink.body.write(
                    ink.graphics, (from == to ? "" : from + " to ") + to + (to == 1 ? " day" : " days"), left + 32, y);
            ink.right(
                    ink.note,
                    Unit.COUNT.format(Arrays.stream(links, from, to + 1).sum()) + " links",
                    left + COLUMN,
                    y);
            to = from - 1;
        }
        return y + 12;
    }

    private void histogram(Ink ink, FrequencyMap map, Rectangle2D plot) {
        if (plot.getHeight() < 30) {
            return;
        }
        int[] links = days.histogram();
        int count = links.length - 1;
        double most = Arrays.stream(links).skip(1).reduce(1, Math::max);
        double slot = plot.getWidth() / count;
        ink.heading.write(ink.graphics, "Links, by days used", plot.getX(), plot.getY() - 12);
        for (int used = 1; used <= count; used++) {
            double bar = plot.getHeight() * links[used] / most;
            ink.fill(
                    new Rectangle2D.Double(plot.getX() + (used - 0.9) * slot, plot.getMaxY() - bar, 0.8 * slot, bar),
                    map.colour(used));
        }
        ink.line(plot.getX(), plot.getMaxY(), plot.getMaxX(), plot.getMaxY(), ink.note.colour(), 0.8);
        ink.centre(ink.note, "1", plot.getX() + slot / 2, plot.getMaxY() + 15);
        if (count > 1) {
            ink.right(
                    ink.note,
                    String.valueOf(count),
                    Math.min(plot.getMaxX(), plot.getMaxX() - slot / 2 + 5),
                    plot.getMaxY() + 15);
        }
    }
}
