package org.robotaxi.ui.mapview;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * A part of a mostly transparent image. Without a GPU every transparent pixel is blended in every frame, so the notes
 * on a map are shown as a few small tiles.
 *
 * @param x device pixels from the left of the whole image
 */
record Tile(int x, int y, SharedImage image) {
    /** What is drawn in each quarter of an image. */
    static List<Tile> cut(SharedImage whole) {
        int[] xs = {0, whole.width() / 2, whole.width()};
        int[] ys = {0, whole.height() / 2, whole.height()};
        int[] pixels = whole.pixels();
        List<Tile> tiles = new ArrayList<>();
        for (int quarter = 0; quarter < 4; quarter++) {
            Envelope drawn = new Envelope();
            for (int y = ys[quarter / 2]; y < ys[quarter / 2 + 1]; y++) {
                for (int x = xs[quarter % 2]; x < xs[quarter % 2 + 1]; x++) {
                    if (pixels[y * whole.width() + x] != 0) {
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

    private static Tile copy(SharedImage whole, Envelope part) {
        int left = (int) part.getMinX();
        int top = (int) part.getMinY();
        SharedImage image = new SharedImage((int) part.getWidth() + 1, (int) part.getHeight() + 1);
        for (int y = 0; y < image.height(); y++) {
            System.arraycopy(
                    whole.pixels(), (top + y) * whole.width() + left, image.pixels(), y * image.width(), image.width());
        }
        return new Tile(left, top, image);
    }
}
