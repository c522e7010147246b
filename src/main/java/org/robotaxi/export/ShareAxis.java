package org.robotaxi.export;

import java.awt.geom.Rectangle2D;
import org.robotaxi.compare.Unit;

/** A vertical axis of percentages that starts and ends on a round step. */
record ShareAxis(double low, double step, int steps, Rectangle2D plot) {
    private static final double LEAST_SPAN = 0.005;

    static ShareAxis covering(double least, double most, Rectangle2D plot) {
        double rough = Math.max(LEAST_SPAN, most - least) / 6;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        double low = step * Math.floor(least / step + 1e-6);
        return new ShareAxis(low, step, Math.max(1, (int) Math.ceil((most - low) / step - 1e-6)), plot);
    }

    double y(double share) {
        return plot.getMaxY() - plot.getHeight() * (share - low) / (step * steps);
    }

    void paint(Ink ink) {
        for (int i = 0; i <= steps; i++) {
            double share = low + i * step;
            boolean zero = Math.abs(share) < step / 2;
            ink.line(plot.getX(), y(share), plot.getMaxX(), y(share), zero ? ink.note.colour() : ink.grid, 0.8);
            ink.right(ink.note, Unit.SHARE.exact(share), plot.getX() - 8, y(share) + 4);
        }
    }
}
