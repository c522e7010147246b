package org.robotaxi.ui.mapview;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Group;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Polygon;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.robotaxi.map.Viewport;
import org.robotaxi.ui.look.Views;

/**
 * Lets the user draw an area on a map pane: a box by dragging, or a polygon by clicking its corners. The corners are
 * fixed to the ground, so the map can be moved meanwhile. Lay it over the pane, at the same origin.
 */
final class AreaTool extends Group {
    /** A click this near the first corner closes the polygon. */
    private static final double CLOSING_PIXELS = 8;

    private final Camera camera;
    private final Listener listener;
    private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.OFF);
    private final List<Coordinate> corners = new ArrayList<>();
    private final Polygon outline = Views.styled(new Polygon(), "drawn-area");
    private double pointerX;
    private double pointerY;

    /** What is drawn. */
    enum Mode {
        OFF,
        BOX,
        POLYGON
    }

    /** Takes finished areas. */
    interface Listener {
        /**
         * @param area valid and not empty, in map metres
         * @param adding whether Shift was held
         */
        void onArea(Geometry area, boolean adding);
    }

    AreaTool(MapPane pane, Camera camera, Listener listener) {
        this.camera = camera;
        this.listener = listener;
        setManaged(false);
        setMouseTransparent(true);
        getChildren().add(outline);
        mode.subscribe(now -> cancel());
        camera.viewport().subscribe(viewport -> redraw());
        pane.addEventFilter(MouseEvent.ANY, event -> {
            Viewport viewport = camera.viewport().get();
            if (viewport != null && mode.get() != Mode.OFF) {
                pointerX = event.getX();
                pointerY = event.getY();
                if (event.getButton() == MouseButton.PRIMARY && mode.get() == Mode.BOX) {
                    pane.requestFocus();
                    dragBox(event, viewport);
                } else if (event.getButton() == MouseButton.PRIMARY) {
                    clickCorner(event, viewport);
                }
                redraw();
            }
        });
        pane.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    ObjectProperty<Mode> mode() {
        return mode;
    }

    /** Drops an unfinished area. */
    void cancel() {
        corners.clear();
        redraw();
    }

    private void dragBox(MouseEvent event, Viewport viewport) {
        if (event.getEventType().equals(MouseEvent.MOUSE_PRESSED)) {
            corners.clear();
            corners.add(viewport.ground(pointerX, pointerY));
        } else if (event.getEventType().equals(MouseEvent.MOUSE_RELEASED) && !corners.isEmpty()) {
            finish(box(viewport), event.isShiftDown());
        }
        event.consume();
    }

    private void clickCorner(MouseEvent event, Viewport viewport) {
        if (!event.getEventType().equals(MouseEvent.MOUSE_CLICKED) || !event.isStillSincePress()) {
            return;
        }
        Coordinate corner = viewport.ground(pointerX, pointerY);
        if (corners.size() >= 3
                && (event.getClickCount() > 1
                        || corner.distance(corners.get(0)) < CLOSING_PIXELS * viewport.metresPerPixel())) {
            finish(corners, event.isShiftDown());
        } else if (event.getClickCount() == 1) {
            corners.add(corner);
        }
        event.consume();
    }

    private void press(KeyEvent event) {
        if (corners.isEmpty()) {
            return;
        }
        switch (event.getCode()) {
            case ENTER -> finish(corners, event.isShiftDown());
            case BACK_SPACE -> corners.remove(corners.size() - 1);
            case ESCAPE -> corners.clear();
            default -> {
                return;
            }
        }
        redraw();
        event.consume();
    }

    /** Square to the screen, however the map is turned. */
    private List<Coordinate> box(Viewport viewport) {
        Point2D start = pixel(corners.get(0), viewport);
        return List.of(
                corners.get(0),
                viewport.ground(pointerX, start.getY()),
                viewport.ground(pointerX, pointerY),
                viewport.ground(start.getX(), pointerY));
    }

    private void finish(List<Coordinate> ring, boolean adding) {
        Geometry area = enclosedBy(ring);
        cancel();
        if (area.getArea() > 0) {
            listener.onArea(area, adding);
        }
    }

    /** An outline that crosses itself encloses each of its loops. */
    static Geometry enclosedBy(List<Coordinate> ring) {
        GeometryFactory factory = new GeometryFactory();
        if (ring.size() < 3) {
            return factory.createPolygon();
        }
        return GeometryFixer.fix(factory.createPolygon(
                Stream.concat(ring.stream(), Stream.of(ring.get(0))).toArray(Coordinate[]::new)));
    }

    private void redraw() {
        Viewport viewport = camera.viewport().get();
        List<Double> points = new ArrayList<>();
        if (viewport != null && !corners.isEmpty()) {
            List<Coordinate> ring = mode.get() == Mode.BOX
                    ? box(viewport)
                    : Stream.concat(corners.stream(), Stream.of(viewport.ground(pointerX, pointerY)))
                            .toList();
            for (Coordinate corner : ring) {
                Point2D at = pixel(corner, viewport);
                points.addAll(List.of(at.getX(), at.getY()));
            }
        }
        outline.setVisible(!points.isEmpty());
        outline.getPoints().setAll(points);
    }

    private static Point2D pixel(Coordinate ground, Viewport viewport) {
        return viewport.toScreen().transform(new Point2D.Double(ground.x, ground.y), null);
    }
}
