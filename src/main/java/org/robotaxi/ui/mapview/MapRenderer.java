package org.robotaxi.ui.mapview;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.robotaxi.map.MapPainter;
import org.robotaxi.map.MapScene;
import org.robotaxi.map.Viewport;
import org.robotaxi.ui.session.Latest;

/** Paints maps into images on a background thread. Requests that arrive while it is busy collapse into the last. */
final class MapRenderer {
    /** Pixels painted beyond each edge, so that a drag uncovers map and not background. */
    private static final int OVERSCAN = 96;

    private final MapPainter painter = new MapPainter();
    private final Latest<Request> requests;

    /** @param pixelScale device pixels to a logical one */
    record Request(MapScene scene, Viewport viewport, double pixelScale) {
        Viewport overscanned() {
            return viewport.resized(viewport.width() + 2 * OVERSCAN, viewport.height() + 2 * OVERSCAN);
        }
    }

    /** The layers cover the overscanned viewport, and the notes the plain one. */
    record Frame(Request request, BufferedImage layers, List<Tile> notes) {}

    /**
     * @param painting runs one task at a time
     * @param onFrame called on the UI thread
     */
    MapRenderer(Executor painting, Consumer<Frame> onFrame) {
        Latest<Frame> frames = new Latest<>(Platform::runLater, onFrame);
        requests = new Latest<>(painting, request -> frames.offer(paint(request)));
    }

    void request(Request request) {
        requests.offer(request);
    }

    private Frame paint(Request request) {
        Viewport wide = request.overscanned();
        return new Frame(
                request,
                image(wide, request.pixelScale(), graphics -> painter.paintLayers(graphics, request.scene(), wide)),
                Tile.cut(image(
                        request.viewport(),
                        request.pixelScale(),
                        graphics -> painter.paintNotes(graphics, request.scene(), request.viewport()))));
    }

    private static BufferedImage image(Viewport viewport, double scale, Consumer<Graphics2D> drawing) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(viewport.width() * scale),
                (int) Math.ceil(viewport.height() * scale),
                BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        drawing.accept(graphics);
        graphics.dispose();
        return image;
    }

    /** Shares the pixels rather than copying them. */
    static Image toFx(BufferedImage image) {
        IntBuffer pixels = IntBuffer.wrap(Tile.pixels(image));
        return new WritableImage(
                new PixelBuffer<>(image.getWidth(), image.getHeight(), pixels, PixelFormat.getIntArgbPreInstance()));
    }
}
