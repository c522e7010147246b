package org.robotaxi.ui.look;

import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Dialog;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The frame that the secondary windows share. */
public final class Windows {
    private Windows() {}

    /** Not yet shown, and no larger than the screen. */
    public static Stage stage(@Nullable Window owner, String title, Region root, double width, double height) {
        var screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(width, screen.getWidth()), Math.min(height, screen.getHeight() - 32));
        scene.getStylesheets().addAll(Assets.stylesheet("planner"), Assets.stylesheet("sheets"));
        Stage stage = new Stage();
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+W"), stage::hide);
        stage.initOwner(owner);
        stage.setTitle(title);
        stage.getIcons().add(Assets.icon());
        stage.setMinWidth(720);
        stage.setMinHeight(480);
        stage.setScene(scene);
        return stage;
    }

    /** The button, also pressed by Escape, that cancels a window's work or, when there is none, closes it. */
    public static Button cancelOrClose(String id, Stage stage, ObservableValue<Boolean> busy, Runnable cancel) {
        Button button = Views.button(id, "", () -> {
            if (busy.getValue()) {
                cancel.run();
            } else {
                stage.hide();
            }
        });
        button.textProperty().bind(busy.map(working -> working ? "Cancel" : "Close"));
        button.setCancelButton(true);
        return button;
    }

    /** Gives a dialog its owner and title, without blocking the owner. */
    public static void attach(Dialog<?> dialog, Window owner, String title) {
        dialog.initOwner(owner);
        // On Linux a modal dialog takes its owner out of the maximised state.
        dialog.initModality(Modality.NONE);
        dialog.setTitle(title);
    }
}
