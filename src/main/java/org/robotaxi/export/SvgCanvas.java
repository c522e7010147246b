package org.robotaxi.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes SVG 1.1. Text stays text, for an editor or a search to find. */
final class SvgCanvas implements Canvas {
    private static final List<String> CAPS = List.of("butt", "round", "square");
    private static final List<String> JOINS = List.of("miter", "round", "bevel");

    private final StringBuilder svg = new StringBuilder();
    private int clips;
    /** Lines in one style follow each other by the thousand, and share a group. */
    private String openStyle = "";

    private SvgCanvas() {}

    static void write(Sheet sheet, int width, OutputStream out) throws IOException {
        SvgCanvas canvas = new SvgCanvas();
        SheetFile.paint(sheet, new VectorGraphics(canvas));
        canvas.style("");
        String document = "<?xml version='1.0' encoding='UTF-8'?>\n<svg xmlns='http://www.w3.org/2000/svg'"
                + " xmlns:xlink='http://www.w3.org/1999/xlink' width='" + width + "' height='"
                + SheetFile.height(sheet, width) + "' viewBox='0 0 " + sheet.width() + " " + sheet.height()
                + "' font-family='Inter, Helvetica, Arial, sans-serif' xml:space='preserve'>\n<title>"
                + escape(Pen.printable(sheet.title())) + "</title>\n<g>\n" + canvas.svg + "</g>\n</svg>\n";
        out.write(document.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void clip(@Nullable Shape area) {
        style("");
        svg.append("</g>\n");
        if (area == null) {
            svg.append("<g>\n");
        } else {
            svg.append("<clipPath id='clip" + ++clips + "'>");
            path(area);
            svg.append("</clipPath><g clip-path='url(#clip" + clips + ")'>\n");
        }
    }

    @Override
    public void fill(Shape shape, Color colour) {
        boolean evenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
        style(paint("fill", colour) + (evenOdd ? " fill-rule='evenodd'" : ""));
        path(shape);
    }

    @Override
    public void stroke(Shape shape, Color colour, BasicStroke stroke) {
        style(" fill='none'" + paint("stroke", colour) + " stroke-width='" + number(stroke.getLineWidth())
                + "' stroke-linecap='" + CAPS.get(stroke.getEndCap()) + "' stroke-linejoin='"
                + JOINS.get(stroke.getLineJoin()) + "'");
        path(shape);
    }

    @Override
    public void text(String text, Font font, Color colour, AffineTransform place) {
        style(paint("fill", colour));
        svg.append("<text" + transform(place) + " font-size='" + number(font.getSize2D()) + "'"
                + (Pen.isBold(font) ? " font-weight='bold'" : "") + ">" + escape(text) + "</text>\n");
    }

    @Override
    public void image(BufferedImage image, double opacity, AffineTransform place) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        RasterFiles.writePng(image, png);
        style("");
        svg.append("<image" + transform(place) + " width='" + image.getWidth() + "' height='" + image.getHeight()
                + "' opacity='" + number(opacity) + "' xlink:href='data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png.toByteArray()) + "'/>\n");
    }

    private void style(String attributes) {
        if (!attributes.equals(openStyle)) {
            svg.append(openStyle.isEmpty() ? "" : "</g>\n")
                    .append(attributes.isEmpty() ? "" : "<g" + attributes + ">\n");
            openStyle = attributes;
        }
    }

    private void path(Shape shape) {
        svg.append("<path d='");
        double[] xy = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(xy);
            svg.append("MLQCZ".charAt(kind));
            int points = kind == PathIterator.SEG_CLOSE ? 0 : Math.max(1, kind);
            for (int i = 0; i < 2 * points; i++) {
                svg.append(i == 0 ? "" : " ").append(number(xy[i]));
            }
        }
        svg.append("'/>\n");
    }

    private static String paint(String property, Color colour) {
        String solid = " " + property + "='#"
                + Integer.toHexString(colour.getRGB() | 0xff000000).substring(2) + "'";
        return colour.getAlpha() == 255
                ? solid
                : solid + " " + property + "-opacity='" + number(colour.getAlpha() / 255.0) + "'";
    }

    private static String transform(AffineTransform place) {
        double[] matrix = new double[6];
        place.getMatrix(matrix);
        return Arrays.stream(matrix)
                .mapToObj(value -> Float.toString((float) value))
                .collect(Collectors.joining(" ", " transform='matrix(", ")'"));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&apos;");
    }
}
