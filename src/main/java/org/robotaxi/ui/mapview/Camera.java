package org.robotaxi.ui.mapview;

import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.robotaxi.map.CityFeatures;
import org.robotaxi.map.Viewport;

/**
 * Where a map pane looks. It keeps the whole city framed as the pane is resized, until the user moves it. Panes of one
 * size that share a camera pan and zoom together.
 */
public final class Camera {
    private static final double CLOSEST_METRES_PER_PIXEL = 0.25;
    /** How many times smaller than its fitted size the city may be shown. */
    private static final double FARTHEST = 3;

    private final ReadOnlyObjectWrapper<@Nullable Viewport> viewport = new ReadOnlyObjectWrapper<>();
    private @Nullable CityFeatures city;
    private @Nullable Viewport whole;
    private boolean moved;

    /** Holds null until there is a city and room to show it. */
    public ReadOnlyObjectProperty<@Nullable Viewport> viewport() {
        return viewport.getReadOnlyProperty();
    }

    /** Says what is shown and in how many pixels. Another city is framed afresh. */
    void frame(CityFeatures shown, int width, int height) {
        moved &= shown.equals(city);
        city = shown;
        whole = shown.fit(width, height);
        Viewport now = viewport.get();
        viewport.set(moved && now != null ? now.resized(width, height) : whole);
    }

    public void showAll() {
        moved = false;
        viewport.set(whole);
    }

    public void pan(double right, double down) {
        Viewport now = viewport.get();
        if (now != null) {
            moved = true;
            viewport.set(now.panned(right, down));
        }
    }

    /** Magnifies around the middle. */
    public void zoom(double factor) {
        Viewport now = viewport.get();
        if (now != null) {
            zoom(factor, now.width() / 2.0, now.height() / 2.0);
        }
    }

    /** Magnifies around a pixel, as far as is of use. */
    public void zoom(double factor, double x, double y) {
        Viewport now = viewport.get();
        if (now != null && whole != null) {
            double closest = Math.min(CLOSEST_METRES_PER_PIXEL, whole.metresPerPixel());
            double scale =
                    Math.max(closest, Math.min(FARTHEST * whole.metresPerPixel(), now.metresPerPixel() / factor));
            moved = true;
            viewport.set(now.zoomed(now.metresPerPixel() / scale, x, y));
        }
    }
}
