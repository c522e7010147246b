package org.robotaxi.ui.mapview;

import javafx.scene.input.KeyCode;

/** What a click or a drag on the map does. */
enum MapTool {
    LINKS("Select a link and see its routes. Shift adds to the selection", KeyCode.L),
    ZONES("Select a zone and see where its trips go", KeyCode.Z),
    BOX("Select links by dragging a box", KeyCode.B),
    POLYGON("Select links in a shape: click its corners, then double-click", KeyCode.P);

    final String meaning;
    final KeyCode key;

    MapTool(String meaning, KeyCode key) {
        this.meaning = meaning;
        this.key = key;
    }
}
