package org.robotaxi.export;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.robotaxi.map.Typeface;

/** A style of text on a sheet. It takes any user's text: what cannot be printed becomes a space. */
record Pen(Font font, Color colour) {
    static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

    private static final Font REGULAR = Typeface.REGULAR.load(12);
    private static final Font BOLD = Typeface.BOLD.load(12);
    private static final Color INK = new Color(0x1f2328);
    private static final Color MUTED = new Color(0x57606a);

    static final Pen TITLE = new Pen(BOLD.deriveFont(26f), INK);
    static final Pen SUBTITLE = new Pen(REGULAR.deriveFont(14f), MUTED);
    static final Pen FIGURE = new Pen(BOLD.deriveFont(24f), INK);
    static final Pen HEADING = new Pen(BOLD.deriveFont(13f), INK);
    static final Pen BODY = new Pen(REGULAR.deriveFont(12.5f), INK);
    static final Pen NOTE = new Pen(REGULAR.deriveFont(11.5f), MUTED);
    static final Pen CAUTION = new Pen(BOLD.deriveFont(13f), new Color(0x8a5c00));

    /** Without control characters, nor the code points that XML forbids. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]", " ");
    }

    /** The font, or the system's where it lacks some of these letters. */
    static Font able(Font font, String text) {
        return font.canDisplayUpTo(text) < 0
                ? font
                : new Font(Font.SANS_SERIF, isBold(font) ? Font.BOLD : Font.PLAIN, 1).deriveFont(font.getSize2D());
    }

    static boolean isBold(Font font) {
        return font.isBold() || font.getFontName(Locale.ROOT).contains("Bold");
    }

    double width(String text) {
        String clean = printable(text);
        return able(font, clean).getStringBounds(clean, MEASURE).getWidth();
    }

    void write(Graphics2D graphics, String text, double x, double baseline) {
        String clean = printable(text);
        graphics.setFont(able(font, clean));
        graphics.setColor(colour);
        graphics.drawString(clean, (float) x, (float) baseline);
    }

    /** Keeps within the room: in smaller letters if that will do, else cut short. */
    void write(Graphics2D graphics, String text, double x, double baseline, double room) {
        float shrink = (float) Math.max(0.7, Math.min(1, room / (width(text) + 1)));
        Pen smaller = new Pen(font.deriveFont(font.getSize2D() * shrink), colour);
        String shown = text;
        for (int letters = Math.min(400, text.codePointCount(0, text.length()));
                letters > 0 && smaller.width(shown) > room;
                letters--) {
            shown = text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "…";
        }
        smaller.write(graphics, shown, x, baseline);
    }

    void writeRight(Graphics2D graphics, String text, double right, double baseline, double room) {
        write(graphics, text, right - Math.min(room, width(text)), baseline, room + 1);
    }

    /** Breaks at spaces. */
    List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (!line.isEmpty() && width(longer) > room) {
                lines.add(line);
                line = word;
            } else {
                line = longer;
            }
        }
        lines.add(line);
        return lines;
    }
}
