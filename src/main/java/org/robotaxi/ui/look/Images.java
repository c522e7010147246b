package org.robotaxi.ui.look;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.transform.Affine;

/** Carries what Java 2D painted over to JavaFX. */
public final class Images {
    private Images() {}

    /** A copy of an opaque image. Callable from any thread. */
    public static WritableImage toFx(BufferedImage image) {
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        WritableImage copy = new WritableImage(width, image.getHeight());
        copy.getPixelWriter()
                .setPixels(0, 0, width, image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return copy;
    }

    public static Affine toFx(AffineTransform move) {
        return new Affine(
                move.getScaleX(),
                move.getShearX(),
                move.getTranslateX(),
                move.getShearY(),
                move.getScaleY(),
                move.getTranslateY());
    }

    /** Call on the UI thread. */
    public static void putOnClipboard(WritableImage image) {
        ClipboardContent content = new ClipboardContent();
        content.putImage(image);
        Clipboard.getSystemClipboard().setContent(content);
    }
}
