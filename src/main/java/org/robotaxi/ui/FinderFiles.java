package org.robotaxi.ui;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * Receives the scenarios that are opened in the macOS Finder, which come as events and not as arguments. JavaFX has no
 * public way to hear of them, and AWT's needs a second window toolkit.
 */
final class FinderFiles extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Consumer<Path> open;

    private FinderFiles(Application.EventHandler toolkit, Consumer<Path> open) {
        this.toolkit = toolkit;
        this.open = open;
    }

    /** Call on the UI thread. Does nothing on other systems. */
    static void sendTo(Consumer<Path> open) {
        if (System.getProperty("os.name", "").startsWith("Mac")) {
            Application application = Application.GetApplication();
            application.setEventHandler(new FinderFiles(application.getEventHandler(), open));
        }
    }

    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        // Started from a terminal, the program is also sent its own main class as if that were a file.
        Arrays.stream(files)
                .filter(file -> file.endsWith(".robotaxi"))
                .map(Path::of)
                .findFirst()
                .ifPresent(scenario -> Platform.runLater(() -> open.accept(scenario)));
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        toolkit.handleQuitAction(application, time);
    }
}
