package org.robotaxi.ui.shell;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.robotaxi.ui.look.Views;
import org.robotaxi.ui.session.Dialogs;

/** Dialogs that belong to a window. */
public final class WindowDialogs implements Dialogs {
    private final Window owner;
    private @Nullable File lastFolder;
    private @Nullable Alert lastError;

    public WindowDialogs(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> chooseCityFolder() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("Open a folder with roads, zones and demand");
        chooser.setInitialDirectory(startingFolder());
        return remember(chooser.showDialog(owner));
    }

    @Override
    public Optional<Path> chooseOsmFile() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Open an OpenStreetMap file");
        chooser.setInitialDirectory(startingFolder());
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter("OpenStreetMap", "*.osm", "*.pbf", "*.gz", "*.bz2"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        return remember(chooser.showOpenDialog(owner));
    }

    @Override
    public void showError(String headline, String explanation, @Nullable Throwable fault) {
        // A fault that recurs with every frame must not bury the window in dialogs.
        if (lastError != null && lastError.isShowing()) {
            if (fault != null) {
                return;
            }
            lastError.close();
        }
        Alert alert = new Alert(Alert.AlertType.ERROR, "", ButtonType.OK);
        alert.initOwner(owner);
        // On Linux a modal dialog takes its owner out of the maximised state.
        alert.initModality(Modality.NONE);
        alert.setTitle("Robotaxi Planner");
        alert.setHeaderText(headline);
        Label message = Views.text(explanation);
        message.setPrefWidth(480);
        alert.getDialogPane().setContent(message);
        if (fault != null) {
            StringWriter trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            TextArea details = new TextArea(trace.toString());
            details.setEditable(false);
            alert.getDialogPane().setExpandableContent(details);
        }
        lastError = alert;
        alert.show();
    }

    private @Nullable File startingFolder() {
        return lastFolder != null && lastFolder.isDirectory() ? lastFolder : null;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        if (chosen != null) {
            lastFolder = chosen.getParentFile();
        }
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
