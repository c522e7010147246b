package org.robotaxi.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The few marks that a vector format must be able to make. Shapes and transforms end in the sheet's units. */
interface Canvas {
    /** Replaces the clip; null lifts it. */
    void clip(@Nullable Shape area) throws IOException;

    void fill(Shape shape, Color colour) throws IOException;

    /** The stroke is solid. */
    void stroke(Shape shape, Color colour, BasicStroke stroke) throws IOException;

    /** @param place from the start of the baseline */
    void text(String text, Font font, Color colour, AffineTransform place) throws IOException;

    /** @param place from the image's pixels */
    void image(BufferedImage image, double opacity, AffineTransform place) throws IOException;
}
