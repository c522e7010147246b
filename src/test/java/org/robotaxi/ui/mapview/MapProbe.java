package org.robotaxi.ui.mapview;

import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.robotaxi.map.MapScene;

/** Lets tests of the whole window look at its map. */
public final class MapProbe {
    private final MapPane pane;

    /** @param map the node whose id is "map" */
    public MapProbe(Node map) {
        pane = (MapPane) map;
    }

    public Region region() {
        return pane;
    }

    public Camera camera() {
        return pane.camera();
    }

    /** Null before the first image. */
    public MapScene painted() {
        return pane.painted().get();
    }

    public boolean isSharp() {
        return pane.isSharp();
    }
}
