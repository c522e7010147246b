package org.robotaxi.ui.mapview;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Pixels that Java2D paints and JavaFX shows, without a copy between them. They can be painted and shown again. */
final class SharedImage {
    private final BufferedImage painted;
    private @Nullable PixelBuffer<IntBuffer> buffer;
    private @Nullable Image shown;

    SharedImage(int width, int height) {
        painted = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    }

    int width() {
        return painted.getWidth();
    }

    int height() {
        return painted.getHeight();
    }

    boolean hasSize(int width, int height) {
        return width() == width && height() == height;
    }

    /** Premultiplied ARGB, row by row. */
    int[] pixels() {
        return ((DataBufferInt) painted.getRaster().getDataBuffer()).getData();
    }

    /** Replaces the picture. */
    void paint(double scale, Consumer<Graphics2D> drawing) {
        Arrays.fill(pixels(), 0);
        Graphics2D graphics = painted.createGraphics();
        graphics.scale(scale, scale);
        drawing.accept(graphics);
        graphics.dispose();
    }

    /** Tells JavaFX of the pixels as they are now. For the UI thread. */
    Image publish() {
        if (buffer == null || shown == null) {
            buffer =
                    new PixelBuffer<>(width(), height(), IntBuffer.wrap(pixels()), PixelFormat.getIntArgbPreInstance());
            shown = new WritableImage(buffer);
        } else {
            buffer.updateBuffer(all -> null);
        }
        return shown;
    }
}
