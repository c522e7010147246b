package org.robotaxi.ui.export;

import java.awt.image.BufferedImage;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.concurrent.Task;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.robotaxi.model.BadInputException;
import org.robotaxi.ui.look.Assets;

/** What the export and comparison windows share. */
public final class SheetWindows {
    private SheetWindows() {}

    /** Not yet shown, and no larger than the screen. */
    public static Stage stage(@Nullable Window owner, String title, Region root, double width, double height) {
        var screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(width, screen.getWidth()), Math.min(height, screen.getHeight() - 32));
        scene.getStylesheets()
                .addAll(
                        Assets.stylesheet(),
                        Objects.requireNonNull(SheetWindows.class.getResource("/assets/styles/sheets.css"))
                                .toExternalForm());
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

    /** A background thread that ends when the window closes, interrupting its work and dropping any that follows. */
    public static Executor worker(Window window, String name) {
        ExecutorService service = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
        window.showingProperty().subscribe((was, showing) -> {
            if (!showing) {
                service.shutdownNow();
            }
        });
        return task -> {
            if (!service.isShutdown()) {
                service.execute(task);
            }
        };
    }

    /** Starts a {@link #task}, and returns it for cancelling. */
    public static <T> Task<T> run(Executor worker, Callable<T> work, Consumer<T> done, Consumer<String> failed) {
        Task<T> task = task(work, done, failed);
        worker.execute(task);
        return task;
    }

    /** Work for the background. Unless it is cancelled, one of the two is then told on the UI thread. */
    public static <T> Task<T> task(Callable<T> work, Consumer<T> done, Consumer<String> failed) {
        Task<T> task = new Task<>() {
            @Override
            protected T call() throws Exception {
                return work.call();
            }
        };
        task.setOnSucceeded(event -> done.accept(task.getValue()));
        task.setOnFailed(event -> failed.accept(explain(task.getException())));
        return task;
    }

    private static String explain(Throwable failure) {
        if (failure instanceof BadInputException || failure instanceof UncheckedIOException) {
            return String.valueOf(failure.getMessage());
        }
        return failure instanceof OutOfMemoryError
                ? "There is not enough memory. Try a smaller image, or fewer scenarios."
                : "This is a fault in Robotaxi Planner, and your files are unchanged. Please report it: " + failure;
    }

    /** A copy of an opaque image. Callable from any thread. */
    public static WritableImage toFx(BufferedImage image) {
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        WritableImage copy = new WritableImage(width, image.getHeight());
        copy.getPixelWriter()
                .setPixels(0, 0, width, image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return copy;
    }

    public static Button button(String id, String text, Runnable action) {
        Button button = new Button(text);
        button.setId(id);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Call on the UI thread. */
    static void copy(WritableImage image) {
        ClipboardContent content = new ClipboardContent();
        content.putImage(image);
        Clipboard.getSystemClipboard().setContent(content);
    }
}
