package org.robotaxi.ui.mapview;

import java.util.concurrent.Executor;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.robotaxi.map.MapLayer;
import org.robotaxi.ui.look.Views;

/** The main map with its floating buttons. */
public final class MapView extends StackPane {
    /** @param painting a background thread */
    public MapView(MapViewModel model, Executor painting) {
        Camera camera = model.camera();
        MapPane pane = new MapPane(model.scene(), camera, painting);
        pane.setId("map");

        HBox layers = new HBox(toggle(model, MapLayer.FLOW, "Links"), toggle(model, MapLayer.HEATMAP, "Heatmap"));
        VBox zoom = new VBox(
                button("zoom-in", "Zoom in", () -> camera.zoom(MapGestures.ZOOM_STEP)),
                button("zoom-out", "Zoom out", () -> camera.zoom(1 / MapGestures.ZOOM_STEP)),
                button("zoom-all", "Show the whole city", camera::showAll));
        VBox tools =
                Views.styled(new VBox(Views.styled(layers, "map-card"), Views.styled(zoom, "map-card")), "map-tools");
        tools.setFillWidth(false);
        tools.setPickOnBounds(false);
        tools.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        tools.visibleProperty().bind(model.scene().isNotNull());
        setAlignment(tools, Pos.TOP_RIGHT);
        getChildren().addAll(pane, tools);
    }

    private static ToggleButton toggle(MapViewModel model, MapLayer layer, String text) {
        ToggleButton toggle = new ToggleButton(text);
        toggle.selectedProperty().bindBidirectional(model.layer(layer));
        return toggle;
    }

    private static Button button(String id, String meaning, Runnable action) {
        Button button = new Button("", Views.icon(id));
        button.setId(id);
        button.setAccessibleText(meaning);
        button.setTooltip(new Tooltip(meaning));
        button.setOnAction(event -> action.run());
        return button;
    }
}
