package org.robotaxi.ui.mapview;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/**
 * Scales an image by taking the nearest pixel. Without a GPU, JavaFX interpolates every scaled image, which takes several
 * times as long as the rest of a frame. For the UI thread.
 */
final class Stretcher {
    /** Two take turns, because the last frame may still be being drawn from one. */
    private final List<Sheet> sheets = new ArrayList<>();

    private record Sheet(PixelBuffer<IntBuffer> buffer, Image image) {}

    /** @param move from the source's pixels to the result's, without rotation */
    Image stretch(BufferedImage source, AffineTransform move, int width, int height) {
        sheets.removeIf(old -> old.buffer().getWidth() != width || old.buffer().getHeight() != height);
        Sheet sheet = sheets.size() == 2 ? sheets.remove(0) : blank(width, height);
        sheets.add(sheet);
        sheet.buffer().updateBuffer(buffer -> {
            resample(source, move, buffer.getBuffer().array(), width);
            return null;
        });
        return sheet.image();
    }

    private static Sheet blank(int width, int height) {
        PixelBuffer<IntBuffer> buffer = new PixelBuffer<>(
                width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
        return new Sheet(buffer, new WritableImage(buffer));
    }

    /** Beyond the source, the result is transparent. */
    static void resample(BufferedImage source, AffineTransform move, int[] result, int width) {
        int[] pixels = Tile.pixels(source);
        int[] columns = nearest(width, move.getScaleX(), move.getTranslateX(), source.getWidth());
        int[] rows = nearest(result.length / width, move.getScaleY(), move.getTranslateY(), source.getHeight());
        for (int y = 0; y < rows.length; y++) {
            int start = y * width;
            if (rows[y] < 0) {
                Arrays.fill(result, start, start + width, 0);
            } else if (y > 0 && rows[y] == rows[y - 1]) {
                System.arraycopy(result, start - width, result, start, width);
            } else {
                int row = rows[y] * source.getWidth();
                for (int x = 0; x < width; x++) {
                    result[start + x] = columns[x] < 0 ? 0 : pixels[row + columns[x]];
                }
            }
        }
    }

    /** For each pixel along one axis, the source's pixel, or -1. */
    private static int[] nearest(int count, double scale, double shift, int sourceCount) {
        int[] nearest = new int[count];
        for (int i = 0; i < count; i++) {
            double at = (i + 0.5 - shift) / scale;
            nearest[i] = at >= 0 && at < sourceCount ? (int) at : -1;
        }
        return nearest;
    }
}
