package org.robotaxi.ui.open;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** The system's file choosers, over the window of a node. Each starts where the last one ended. */
final class Choosers {
    private @Nullable File lastFolder;

    Optional<Path> folder(Node owner) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("Choose a city folder");
        chooser.setInitialDirectory(startingFolder());
        return remember(chooser.showDialog(owner.getScene().getWindow()));
    }

    Optional<Path> extract(Node owner) {
        return remember(chooser("Choose an OpenStreetMap extract", "OpenStreetMap", "osm", "pbf", "gz", "bz2")
                .showOpenDialog(owner.getScene().getWindow()));
    }

    Optional<Path> zones(Node owner) {
        return remember(chooser("Choose the zones", "GeoJSON and shapefiles", "geojson", "json", "shp", "zip")
                .showOpenDialog(owner.getScene().getWindow()));
    }

    List<Path> demand(Node owner) {
        List<File> files = chooser(
                        "Choose demand tables", "Tables", "csv", "tsv", "txt", "gz", "parquet", "xlsx", "xls")
                .showOpenMultipleDialog(owner.getScene().getWindow());
        return files == null
                ? List.of()
                : files.stream().flatMap(file -> remember(file).stream()).toList();
    }

    private FileChooser chooser(String title, String kind, String... extensions) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startingFolder());
        List<String> patterns = Stream.of(extensions)
                .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                .toList();
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(kind, patterns),
                        new FileChooser.ExtensionFilter("All files", "*"));
        return chooser;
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
