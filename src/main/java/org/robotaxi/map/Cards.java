package org.robotaxi.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;

/** The look that the legend and the other notes on a map share. */
final class Cards {
    /** Pixels between a card and the edge of the picture. */
    static final int INSET = 12;

    static final Font TEXT = Typeface.REGULAR.load(11);
    static final Font HEADING = Typeface.BOLD.load(11);

    private Cards() {}

    static void paint(Graphics2D graphics, Palette palette, double x, double y, double width, double height) {
        Shape card = new RoundRectangle2D.Double(x + 0.5, y + 0.5, width - 1, height - 1, 12, 12);
        graphics.setColor(palette.card);
        graphics.fill(card);
        graphics.setColor(palette.cardEdge);
        graphics.setStroke(new BasicStroke(1));
        graphics.draw(card);
    }

    static void write(Graphics2D graphics, String text, Font font, Color colour, double x, double baseline) {
        graphics.setFont(font);
        graphics.setColor(colour);
        graphics.drawString(text, (float) x, (float) baseline);
    }

    static int width(Graphics2D graphics, String text, Font font) {
        return graphics.getFontMetrics(font).stringWidth(text);
    }
}
