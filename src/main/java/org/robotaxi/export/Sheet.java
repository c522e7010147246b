package org.robotaxi.export;

import java.awt.Graphics2D;
import java.util.Optional;

/**
 * A finished picture that can be drawn at any size, from any thread. It may use shapes in plain or translucent colours,
 * text and images; gradients and other paints do not reach SVG and PDF.
 */
public interface Sheet {
    String title();

    /** In the units that {@link #paint} draws in, where body text is about 12 high. */
    int width();

    int height();

    /** The graphics are white and smoothed to begin with. */
    void paint(Graphics2D graphics);

    /** Where the sheet lies on the ground, if it is one map. */
    default Optional<Georeference> georeference() {
        return Optional.empty();
    }
}
