package org.robotaxi.ui.shell;

import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.robotaxi.map.MapLayer;
import org.robotaxi.ui.look.Theme;
import org.robotaxi.ui.mapview.MapViewModel;

/** The menu bar. */
final class Menus extends MenuBar {
    Menus(ShellViewModel shell, MapViewModel map) {
        getMenus().addAll(file(shell), view(shell, map), design(shell));
    }

    private Menu file(ShellViewModel shell) {
        return new Menu(
                "_File",
                null,
                item("Open City Folder…", "Shortcut+O", shell::openFolder),
                item("Open OpenStreetMap File…", "Shortcut+Shift+O", shell::openOsmFile),
                item("Open the Synthetic Sample", "", shell::openSample),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", () -> getScene().getWindow().hide()));
    }

    private static Menu view(ShellViewModel shell, MapViewModel map) {
        Menu view = new Menu(
                "_View",
                null,
                item("Zoom In", "Shortcut+Equals", () -> map.camera().zoom(2)),
                item("Zoom Out", "Shortcut+Minus", () -> map.camera().zoom(0.5)),
                item("Whole City", "Shortcut+0", map.camera()::showAll),
                new SeparatorMenuItem());
        for (MapLayer layer : MapLayer.values()) {
            CheckMenuItem item = new CheckMenuItem(MapViewModel.title(layer));
            item.selectedProperty().bindBidirectional(map.layer(layer));
            view.getItems().add(item);
        }
        CheckMenuItem dark = new CheckMenuItem("Dark Theme");
        dark.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+D"));
        shell.theme().subscribe(theme -> dark.setSelected(theme == Theme.DARK));
        dark.selectedProperty().subscribe((was, on) -> shell.theme().set(on ? Theme.DARK : Theme.LIGHT));
        view.getItems().addAll(new SeparatorMenuItem(), dark);
        return view;
    }

    private static Menu design(ShellViewModel shell) {
        MenuItem solve = item("Solve", "F5", shell.session()::solve);
        solve.disableProperty().bind(shell.cannotSolve());
        MenuItem stop = item("Stop", "Shift+F5", shell.session()::stop);
        stop.disableProperty().bind(shell.cannotStop());
        return new Menu("_Design", null, solve, stop);
    }

    private static MenuItem item(String text, String shortcut, Runnable action) {
        MenuItem item = new MenuItem(text);
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(shortcut));
        }
        item.setOnAction(event -> action.run());
        return item;
    }
}
