package org.robotaxi.map;

import java.awt.Graphics2D;
import java.util.List;

/** Draws one part of a map. It may change the state of the graphics, and may keep what it derived from a scene. */
interface Painter {
    void paint(Graphics2D graphics, MapScene scene, Viewport viewport);

    /** Explains what it draws of this scene. */
    default List<LegendRow> legend(MapScene scene) {
        return List.of();
    }
}
