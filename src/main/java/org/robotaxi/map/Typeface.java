package org.robotaxi.map;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The bundled typeface, Inter, which the maps and the window share. */
public enum Typeface {
    REGULAR("Inter-Regular.otf"),
    BOLD("Inter-Bold.otf");

    private final String file;

    Typeface(String file) {
        this.file = file;
    }

    /** The font file, for the caller to close. */
    public InputStream open() {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/" + file));
    }

    public Font load(float size) {
        try (InputStream in = open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(size);
        } catch (IOException | FontFormatException e) {
            // Java copies the font to a temporary file, which a full or read-only disk refuses.
            return new Font(Font.SANS_SERIF, this == BOLD ? Font.BOLD : Font.PLAIN, 1).deriveFont(size);
        }
    }
}
