package org.robotaxi.ui.open;

import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.robotaxi.input.zones.UnknownCrsException;
import org.robotaxi.input.zones.UnknownIdFieldException;
import org.robotaxi.input.zones.UnknownIdFieldException.Candidate;
import org.robotaxi.ui.look.Views;
import org.robotaxi.ui.look.Windows;

/** Asks what a zones file does not say. The answer is not called if the user cancels. */
final class ZoneQuestions {
    private ZoneQuestions() {}

    static void askIdField(Window owner, UnknownIdFieldException doubt, Consumer<String> answer) {
        ListView<Candidate> fields = new ListView<>();
        fields.setId("id-fields");
        fields.getItems().setAll(doubt.candidates());
        fields.setCellFactory(list -> new CandidateCell());
        fields.setPrefHeight(200);
        fields.getSelectionModel().selectFirst();
        Dialog<ButtonType> dialog = dialog(
                owner,
                "Which attribute is the zone id?",
                "Choose the attribute of " + doubt.file().getFileName()
                        + " that the demand's origins and destinations refer to.",
                fields,
                () -> answer.accept(fields.getSelectionModel().getSelectedItem().field()));
        dialog.getDialogPane()
                .lookupButton(ButtonType.OK)
                .disableProperty()
                .bind(fields.getSelectionModel().selectedItemProperty().isNull());
        dialog.show();
    }

    static void askCrs(Window owner, UnknownCrsException doubt, Consumer<String> answer) {
        TextField code = new TextField();
        code.setId("zones-crs");
        Dialog<ButtonType> dialog = dialog(
                owner,
                "Which coordinate system are the zones in?",
                "In " + doubt.file().getFileName() + ", " + doubt.problem()
                        + " Give its EPSG code, such as 27700. The publisher of the file usually states it.",
                code,
                () -> answer.accept(code.getText().strip()));
        dialog.getDialogPane()
                .lookupButton(ButtonType.OK)
                .disableProperty()
                .bind(code.textProperty().map(String::isBlank));
        dialog.show();
        code.requestFocus();
    }

    private static Dialog<ButtonType> dialog(
            Window owner, String question, String explanation, Node input, Runnable accepted) {
        Dialog<ButtonType> dialog = new Dialog<>();
        Windows.attach(dialog, owner, "Zones");
        dialog.setHeaderText(question);
        Label text = Views.text(explanation);
        text.setPrefWidth(480);
        dialog.getDialogPane().setContent(new VBox(12, text, input));
        dialog.getDialogPane().getButtonTypes().setAll(ButtonType.CANCEL, ButtonType.OK);
        // Under some X11 window managers a dialog can be given too little height as its frame is put on.
        dialog.setResizable(true);
        dialog.setOnShown(event -> {
            DialogPane pane = dialog.getDialogPane();
            if (pane.getScene().getWindow() instanceof Stage stage) {
                stage.setMinHeight(pane.prefHeight(pane.getWidth()));
            }
        });
        dialog.setOnHidden(event -> {
            if (ButtonType.OK.equals(dialog.getResult())) {
                Platform.runLater(accepted);
            }
        });
        return dialog;
    }

    private static final class CandidateCell extends ListCell<Candidate> {
        @Override
        protected void updateItem(@Nullable Candidate candidate, boolean empty) {
            super.updateItem(candidate, empty);
            setPrefWidth(0);
            setText(candidate == null ? null : candidate.examples());
            setGraphic(candidate == null ? null : name(candidate));
        }

        private static Label name(Candidate candidate) {
            Label name = Views.styled(new Label(candidate.field()), "strong");
            name.setPrefWidth(140);
            return name;
        }
    }
}
