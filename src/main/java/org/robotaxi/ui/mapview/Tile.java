package org.robotaxi.ui.mapview;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * A part of a mostly transparent image. Without a GPU every transparent pixel is blended in every frame, so the notes
 * on a map are shown as a few small tiles.
 *
 * @param x device pixels from the left of the whole image
 */
record Tile(int x, int y, BufferedImage image) {
    /** What is drawn in each quarter of an image of premultiplied integer pixels. */
    static List<Tile> cut(BufferedImage whole) {
        int[] xs = {0, whole.getWidth() / 2, whole.getWidth()};
        int[] ys = {0, whole.getHeight() / 2, whole.getHeight()};
        int[] pixels = pixels(whole);
        List<Tile> tiles = new ArrayList<>();
        for (int quarter = 0; quarter < 4; quarter++) {
            Envelope drawn = new Envelope();
            for (int y = ys[quarter / 2]; y < ys[quarter / 2 + 1]; y++) {
                for (int x = xs[quarter % 2]; x < xs[quarter % 2 + 1]; x++) {
                    if (pixels[y * whole.getWidth() + x] != 0) {
                        drawn.expandToInclude(x, y);
                    }
                }
            }
            if (!drawn.isNull()) {
                tiles.add(copy(whole, drawn));
            }
        }
        return tiles;
    }

    private static Tile copy(BufferedImage whole, Envelope part) {
        int left = (int) part.getMinX();
        int top = (int) part.getMinY();
        BufferedImage image = new BufferedImage((int) part.getWidth() + 1, (int) part.getHeight() + 1, whole.getType());
        for (int y = 0; y < image.getHeight(); y++) {
            System.arraycopy(
                    pixels(whole),
                    (top + y) * whole.getWidth() + left,
                    pixels(image),
                    y * image.getWidth(),
                    image.getWidth());
        }
        return new Tile(left, top, image);
    }

    static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
