package org.robotaxi.ui.compare;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.robotaxi.compare.Comparison;
import org.robotaxi.ui.look.Views;

/** Gathers the scenarios to compare, from file dialogs or by drag and drop. */
final class ChoiceView extends VBox {
    private final Window window;
    private final List<Path> files;
    private final VBox list = new VBox(6);
    private final Button compare;

    /**
     * @param files changed in place
     * @param problem why the last choice would not do, or empty
     */
    ChoiceView(Window window, List<Path> files, String problem, Runnable chosen) {
        this.window = window;
        this.files = files;
        getStyleClass().add("welcome");
        compare = Views.button("compare-start", "Compare", chosen);
        compare.setDefaultButton(true);
        list.setMaxWidth(640);
        HBox buttons = new HBox(
                Views.button("compare-add", "Add Scenarios…", this::addFiles),
                Views.button("compare-add-folder", "Add a Result Folder…", this::addFolder),
                compare);
        Label notice = Views.text(new SimpleStringProperty(problem), "notice");
        notice.setId("compare-problem");
        getChildren()
                .addAll(
                        Views.text("Compare scenarios", "city-name"),
                        Views.text("Add two to four, or drop them here. The others are measured against the first."),
                        list,
                        Views.styled(buttons, "choices"),
                        notice);
        setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        setOnDragDropped(event -> {
            add(event.getDragboard().getFiles());
            event.setDropCompleted(true);
        });
        refresh();
    }

    private void addFiles() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Scenarios to compare");
        chooser.setInitialDirectory(lastFolder());
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("Scenarios", "*.robotaxi"));
        add(Objects.requireNonNullElse(chooser.showOpenMultipleDialog(window), List.of()));
    }

    private void addFolder() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("A result folder to compare");
        chooser.setInitialDirectory(lastFolder());
        add(Stream.ofNullable(chooser.showDialog(window)).toList());
    }

    private @Nullable File lastFolder() {
        File folder =
                files.isEmpty() ? null : files.get(files.size() - 1).toFile().getParentFile();
        return folder != null && folder.isDirectory() ? folder : null;
    }

    private void add(List<File> more) {
        more.stream().map(File::toPath).filter(file -> !files.contains(file)).forEach(files::add);
        refresh();
    }

    private void refresh() {
        list.getChildren().clear();
        for (int i = 0; i < files.size(); i++) {
            int place = i;
            Button remove = Views.button("compare-remove-" + place, "Remove", () -> {
                files.remove(place);
                refresh();
            });
            Label name =
                    new Label(Comparison.letter(place) + ": " + files.get(place).getFileName());
            name.setTooltip(new Tooltip(files.get(place).toString()));
            list.getChildren().add(Views.styled(new HBox(name, Views.spacer(), remove), "row"));
        }
        compare.setDisable(files.size() < 2);
    }
}
