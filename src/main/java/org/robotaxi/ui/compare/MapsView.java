package org.robotaxi.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import org.robotaxi.map.MapKey;
import org.robotaxi.map.MapPanel;
import org.robotaxi.ui.look.Views;

/** The maps of a comparison in a row, over the legends that they share. */
final class MapsView extends BorderPane {
    private final ComparisonViewModel model;
    private final Executor painting;
    private final List<PanelPane> panes = new ArrayList<>();

    MapsView(ComparisonViewModel model, Executor painting) {
        this.model = model;
        this.painting = painting;
        model.panels.subscribe(this::show);
    }

    private void show(List<MapPanel> panels) {
        panes.forEach(PanelPane::close);
        panes.clear();
        GridPane grid = Views.styled(new GridPane(), "maps");
        for (MapPanel panel : panels) {
            PanelPane pane = new PanelPane(panel, model.camera(panel), painting);
            pane.setId("compared-map-" + panes.size());
            pane.setPrefSize(1, 1);
            GridPane.setVgrow(pane, Priority.ALWAYS);
            grid.addColumn(panes.size(), Views.styled(new Label(panel.title()), "strong"), pane);
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 / panels.size());
            grid.getColumnConstraints().add(column);
            panes.add(pane);
        }
        VBox keys = Views.styled(new VBox(), "keys");
        panels.stream()
                .map(MapPanel::key)
                .distinct()
                .forEach(key -> keys.getChildren().add(key(key)));
        setCenter(grid);
        setBottom(keys);
    }

    private static FlowPane key(MapKey key) {
        FlowPane row = new FlowPane(Views.styled(new Label(key.title()), "strong"));
        for (MapKey.Entry entry : key.entries()) {
            Line swatch = new Line(0, 0, 16, 0);
            swatch.setStrokeWidth(entry.width());
            swatch.setStroke(Color.rgb(
                    entry.colour().getRed(),
                    entry.colour().getGreen(),
                    entry.colour().getBlue()));
            row.getChildren().add(new Label(entry.label(), swatch));
        }
        return row;
    }
}
