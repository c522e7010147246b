package org.robotaxi.ui.columns;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.robotaxi.input.table.UnclearTable;
import org.robotaxi.input.trips.DemandFormat;
import org.robotaxi.input.trips.DemandPreview;
import org.robotaxi.model.BadInputException;

/** Asks about a demand table whose columns or dates are unclear, and reads again with the answer. */
public final class ColumnQuestions {
    private ColumnQuestions() {}

    /**
     * Blocks while the user answers, so call it off the UI thread. An interrupt withdraws the question.
     *
     * @throws CancellationException if the user cancels or the thread is interrupted
     */
    public static <T> T read(Window owner, DemandFormat first, Function<DemandFormat, T> reader) {
        DemandFormat format = first;
        while (true) {
            try {
                return reader.apply(format);
            } catch (BadInputException failure) {
                UnclearTable unclear = UnclearTable.behind(failure).orElseThrow(() -> failure);
                format = ask(owner, DemandPreview.of(unclear.file()), format, unclear.question())
                        .orElseThrow(() -> new CancellationException("Reading was cancelled."));
            }
        }
    }

    private static Optional<DemandFormat> ask(Window owner, DemandPreview preview, DemandFormat before, String reason) {
        CompletableFuture<Optional<DemandFormat>> answer = new CompletableFuture<>();
        CompletableFuture<Stage> shown = CompletableFuture.supplyAsync(
                () -> {
                    Stage stage = ColumnsWindow.open(
                            owner, preview, before, reason, format -> answer.complete(Optional.of(format)));
                    stage.setOnHidden(event -> answer.complete(Optional.empty()));
                    return stage;
                },
                Platform::runLater);
        try {
            shown.get();
            return answer.get();
        } catch (InterruptedException e) {
            // Tasks run in order on the UI thread, so the window is open by then.
            Platform.runLater(() -> shown.join().hide());
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }
}
