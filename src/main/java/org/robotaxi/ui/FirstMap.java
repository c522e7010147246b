package org.robotaxi.ui;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.robotaxi.map.MapScene;

/** The moment when a window first shows a map. Work that the map does not need waits for it. */
final class FirstMap {
    /** A city that is slow to read, or cannot be read, holds other work back for no longer. */
    private static final long PATIENCE_SECONDS = 4;

    private final CompletableFuture<Boolean> shown = new CompletableFuture<>();

    /** Call on the UI thread. */
    void watch(ObservableValue<@Nullable MapScene> painted) {
        painted.subscribe((before, scene) -> {
            if (!shown.isDone()) {
                new Drawn().start();
            }
        });
    }

    /** Runs the action on the UI thread once the map is on screen. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the action.
    void then(Runnable action) {
        shown.thenRun(action);
    }

    /** Blocks until the map is on screen, or is overdue. */
    void await() {
        shown.copy()
                .completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    /** The first pulse hands the image to the renderer, and the second cannot end until that has drawn it. */
    private final class Drawn extends AnimationTimer {
        private int pulses;

        @Override
        public void handle(long now) {
            if (++pulses == 3) {
                stop();
                shown.complete(true);
            }
        }
    }
}
