package org.robotaxi.ui.compare;

import java.util.List;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.robotaxi.compare.Comparison;
import org.robotaxi.compare.TableRow;
import org.robotaxi.ui.look.Views;

/** The table of a comparison, with the notes on how to read it. */
final class FiguresView extends ScrollPane {
    private final GridPane grid = Views.styled(new GridPane(), "figures");

    /** @param narrow whether the notes go under the table */
    FiguresView(Comparison comparison, boolean narrow) {
        grid.setId("comparison-table");
        List<TableRow> parameters = comparison.parameters();
        section(parameters.isEmpty() ? "No parameters differ" : "Parameters that differ", parameters);
        section("Results", comparison.results());
        VBox notes = Views.styled(new VBox(), "notes");
        comparison.notes().forEach(note -> notes.getChildren().add(Views.text(note, "notice")));
        HBox.setHgrow(notes, Priority.ALWAYS);
        setContent(narrow ? new VBox(grid, notes) : new HBox(grid, notes));
        setFitToWidth(true);
    }

    private void section(String heading, List<TableRow> rows) {
        int line = grid.getRowCount();
        put(heading, 0, line, "caption").setPadding(new Insets(line == 0 ? 0 : 10, 0, 0, 0));
        for (int scenario = 0; !rows.isEmpty() && scenario < rows.get(0).cells().size(); scenario++) {
            put(Comparison.letter(scenario), 1 + 2 * scenario, line, "caption");
            put(scenario == 0 ? "" : "Change from A", 2 + 2 * scenario, line, "caption");
        }
        for (TableRow row : rows) {
            put(row.label(), 0, ++line, "measure");
            for (int scenario = 0; scenario < row.cells().size(); scenario++) {
                TableRow.Cell cell = row.cells().get(scenario);
                put(cell.text(), 1 + 2 * scenario, line, "value")
                        .setAccessibleText(row.label() + ", " + Comparison.letter(scenario) + ": " + cell.text());
                put(cell.change(), 2 + 2 * scenario, line, "change");
            }
        }
    }

    /** Values, in the odd columns, keep to the right. */
    private Label put(String text, int column, int row, String style) {
        Label label = Views.styled(new Label(text), style);
        label.setMinWidth(USE_PREF_SIZE);
        GridPane.setHalignment(label, column % 2 == 1 ? HPos.RIGHT : HPos.LEFT);
        GridPane.setValignment(label, VPos.BOTTOM);
        grid.add(label, column, row);
        return label;
    }
}
