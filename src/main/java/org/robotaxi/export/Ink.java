package org.robotaxi.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;

/** The pens and colours of charts, on a light or a dark ground, with the strokes that all charts share. */
final class Ink {
    final Graphics2D graphics;
    final Pen figure;
    final Pen heading;
    final Pen body;
    final Pen note;
    final Color ground;
    final Color band;
    final Color grid;
    final Color blue;
    final Color orange;

    Ink(Graphics2D graphics, boolean dark) {
        this.graphics = graphics;
        Color text = dark ? new Color(0xe6edf3) : Pen.BODY.colour();
        figure = new Pen(Pen.FIGURE.font(), text);
        heading = new Pen(Pen.HEADING.font(), text);
        body = new Pen(Pen.BODY.font(), text);
        note = dark ? new Pen(Pen.NOTE.font(), new Color(0x9aa5b1)) : Pen.NOTE;
        ground = new Color(dark ? 0x0d1117 : 0xffffff);
        band = new Color(dark ? 0x161b22 : 0xf3f5f8);
        grid = new Color(dark ? 0x30363d : 0xdde2e8);
        blue = new Color(dark ? 0x58a6ff : 0x1763b8);
        orange = new Color(dark ? 0xf59a42 : 0xd9660f);
    }

    static Color faded(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }

    static Shape dot(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    static Shape diamond(double x, double y, double radius) {
        Path2D shape = new Path2D.Double();
        shape.moveTo(x - radius, y);
        shape.lineTo(x, y - radius);
        shape.lineTo(x + radius, y);
        shape.lineTo(x, y + radius);
        shape.closePath();
        return shape;
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    void draw(Shape shape, Color colour, double width) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    void line(double fromX, double fromY, double toX, double toY, Color colour, double width) {
        draw(new Line2D.Double(fromX, fromY, toX, toY), colour, width);
    }

    void centre(Pen pen, String text, double x, double baseline) {
        pen.write(graphics, text, x - pen.width(text) / 2, baseline);
    }

    void right(Pen pen, String text, double x, double baseline) {
        pen.write(graphics, text, x - pen.width(text), baseline);
    }

    /** An entry of a legend, whose symbol is drawn around the origin. Returns where the next starts. */
    double key(Shape symbol, Color colour, String label, double x, double baseline) {
        graphics.translate(x + 7, baseline - 4.5);
        fill(symbol, colour);
        graphics.translate(-x - 7, 4.5 - baseline);
        body.write(graphics, label, x + 20, baseline);
        return x + 42 + body.width(label);
    }

    /** Returns the baseline of the line that would follow. */
    double paragraph(Pen pen, String text, double x, double baseline, double room) {
        double next = baseline;
        for (String line : pen.wrap(text, room)) {
            pen.write(graphics, line, x, next);
            next += 16;
        }
        return next;
    }
}
