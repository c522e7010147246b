package org.robotaxi.map;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.geotools.geometry.jts.LiteShape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The part of the map that a picture shows. Pixels are logical ones, from the top left corner.
 *
 * @param centreX map metres at the middle of the picture
 * @param bearing the compass direction that points up, in degrees clockwise from north
 */
public record Viewport(double centreX, double centreY, double metresPerPixel, double bearing, int width, int height) {
    /** From map metres to pixels. */
    public AffineTransform toScreen() {
        AffineTransform transform = AffineTransform.getTranslateInstance(width / 2.0, height / 2.0);
        transform.scale(1 / metresPerPixel, -1 / metresPerPixel);
        transform.rotate(Math.toRadians(bearing));
        transform.translate(-centreX, -centreY);
        return transform;
    }

    /** From pixels to map metres. */
    public AffineTransform toMap() {
        AffineTransform transform = AffineTransform.getTranslateInstance(centreX, centreY);
        transform.rotate(-Math.toRadians(bearing));
        transform.scale(metresPerPixel, -metresPerPixel);
        transform.translate(-width / 2.0, -height / 2.0);
        return transform;
    }

    /** After the map is dragged by this many pixels. */
    public Viewport panned(double right, double down) {
        Point2D centre = toMap().transform(new Point2D.Double(width / 2.0 - right, height / 2.0 - down), null);
        return new Viewport(centre.getX(), centre.getY(), metresPerPixel, bearing, width, height);
    }

    /** Magnified by the factor, with the place under the given pixel staying there. */
    public Viewport zoomed(double factor, double x, double y) {
        return new Viewport(centreX, centreY, metresPerPixel / factor, bearing, width, height)
                .panned((x - width / 2.0) * (1 - factor), (y - height / 2.0) * (1 - factor));
    }

    /** The same centre and scale in a picture of another size. */
    public Viewport resized(int newWidth, int newHeight) {
        return new Viewport(centreX, centreY, metresPerPixel, bearing, newWidth, newHeight);
    }

    /** The map metres under a pixel. */
    public Coordinate ground(double x, double y) {
        Point2D point = toMap().transform(new Point2D.Double(x, y), null);
        return new Coordinate(point.getX(), point.getY());
    }

    /** The same centre and scale with another direction pointing up. */
    public Viewport turned(double newBearing) {
        return new Viewport(centreX, centreY, metresPerPixel, newBearing, width, height);
    }

    /** An area in pixels. It is copied, because a LiteShape lands in the wrong place on graphics that are scaled. */
    Shape outline(Geometry area) {
        return new Path2D.Double(new LiteShape(area, toScreen(), true, 0.5));
    }

    /** Map bounds that hold the whole picture and a margin of pixels around it. */
    Envelope bounds(double margin) {
        Rectangle2D box = toMap().createTransformedShape(
                        new Rectangle2D.Double(-margin, -margin, width + 2 * margin, height + 2 * margin))
                .getBounds2D();
        return new Envelope(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
    }
}
