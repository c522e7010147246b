package org.robotaxi.map;

import java.awt.Graphics2D;

/** Draws one part of a map. It may change the state of the graphics, and may keep what it derived from a scene. */
interface Painter {
    void paint(Graphics2D graphics, MapScene scene, Viewport viewport);
}
