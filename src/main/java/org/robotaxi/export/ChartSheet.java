package org.robotaxi.export;

import java.awt.Graphics2D;
import java.util.List;
import org.robotaxi.compare.Unit;
import org.robotaxi.study.Point;
import org.robotaxi.study.Study;

/** A study's chart on a page of its own, with its caption, its gaps and the credits. */
final class ChartSheet implements Sheet {
    private static final int BODY = 1040;

    private final Chart chart;
    private final Study study;

    ChartSheet(Chart chart, Study study) {
        this.chart = chart;
        this.study = study;
    }

    @Override
    public String title() {
        return chart.title();
    }

    @Override
    public int width() {
        return BODY + 2 * Page.MARGIN;
    }

    @Override
    public int height() {
        return Page.HEADER
                + chart.sheetHeight()
                + 22
                + 16 * Pen.NOTE.wrap(chart.caption(), BODY).size()
                + Page.FOOTER;
    }

    @Override
    public void paint(Graphics2D graphics) {
        double worst = study.points().stream().mapToDouble(Point::gap).max().orElse(0);
        String solves = study.solvedCount() + (study.isComplete() ? "" : " of " + study.plannedCount());
        Page.paint(
                graphics,
                this,
                study.city().name() + " · " + solves + " solves, each within " + Unit.GAP.format(worst)
                        + " of the best possible",
                List.of(study.city()));
        Graphics2D body = (Graphics2D) graphics.create();
        body.translate(Page.MARGIN, Page.HEADER + 4);
        chart.paint(body, false, BODY, chart.sheetHeight());
        new Ink(body, false).paragraph(Pen.NOTE, chart.caption(), 0, chart.sheetHeight() + 26, BODY);
        body.dispose();
    }
}
