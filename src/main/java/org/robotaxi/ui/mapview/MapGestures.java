package org.robotaxi.ui.mapview;

import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Moves a camera by drag, wheel, pinch, double click and keys. */
public final class MapGestures {
    static final double ZOOM_STEP = 1.6;

    private static final double SCROLL_PIXELS_TO_DOUBLE = 110;
    private static final double KEY_PAN_PIXELS = 80;

    private final Camera camera;
    private double lastX;
    private double lastY;

    public MapGestures(Camera camera) {
        this.camera = camera;
    }

    public void install(Node map) {
        map.setFocusTraversable(true);
        map.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            map.requestFocus();
            remember(event);
        });
        map.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            map.setCursor(Cursor.CLOSED_HAND);
            camera.pan(event.getX() - lastX, event.getY() - lastY);
            remember(event);
        });
        map.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> map.setCursor(null));
        map.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2 && event.isStillSincePress()) {
                camera.zoom(2, event.getX(), event.getY());
            }
        });
        map.setOnScroll(event ->
                camera.zoom(Math.pow(2, event.getDeltaY() / SCROLL_PIXELS_TO_DOUBLE), event.getX(), event.getY()));
        map.setOnZoom(event -> camera.zoom(event.getZoomFactor(), event.getX(), event.getY()));
        map.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
    }

    private void remember(MouseEvent event) {
        lastX = event.getX();
        lastY = event.getY();
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> camera.pan(KEY_PAN_PIXELS, 0);
            case RIGHT -> camera.pan(-KEY_PAN_PIXELS, 0);
            case UP -> camera.pan(0, KEY_PAN_PIXELS);
            case DOWN -> camera.pan(0, -KEY_PAN_PIXELS);
            case PLUS, ADD, EQUALS -> camera.zoom(ZOOM_STEP);
            case MINUS, SUBTRACT -> camera.zoom(1 / ZOOM_STEP);
            case HOME -> camera.showAll();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
