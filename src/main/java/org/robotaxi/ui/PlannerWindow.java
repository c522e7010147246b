package org.robotaxi.ui;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Starts the desktop application. */
public final class PlannerWindow {
    private PlannerWindow() {}

    /** Shows the window and blocks until it closes. */
    public static void open(@Nullable Path city) {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Platform.startup(() -> {
            Stage stage = new Stage();
            stage.setTitle(city == null ? "Robotaxi Planner" : city.toString());
            stage.setOnHidden(event -> closed.complete(true));
            stage.show();
        });
        closed.join();
        Platform.exit();
    }
}
