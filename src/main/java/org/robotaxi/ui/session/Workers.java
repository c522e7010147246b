package org.robotaxi.ui.session;

import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.concurrent.Task;
import javafx.stage.Window;
import org.robotaxi.model.BadInputException;

/** Background work that belongs to a secondary window rather than to the session. */
public final class Workers {
    private Workers() {}

    /** A background thread that ends when the window closes, interrupting its work and dropping any that follows. */
    public static Executor of(Window window, String name) {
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
}
