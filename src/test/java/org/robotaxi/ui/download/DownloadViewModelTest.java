package org.robotaxi.ui.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.robotaxi.input.download.LoopbackPublisher;

class DownloadViewModelTest {
    @TempDir
    Path folder;

    @Test
    void aPlannerChecksCancelsMeetsAFailureAndTriesAgain() throws IOException {
        try (LoopbackPublisher server = new LoopbackPublisher()) {
            List<Path> opened = new ArrayList<>();
            DownloadViewModel model =
                    new DownloadViewModel(folder, server::publishers, Runnable::run, Runnable::run, opened::add);
            model.month.set("May");
            model.download();
            assertThat(model.problem.get()).contains("is not a month");
            assertThat(server.requests).isEmpty();

            model.month.set("2024-05");
            model.checkSizes();
            assertThat(model.rows.get(1).words().get()).isEqualTo("0.2 MB");

            server.first(LoopbackPublisher.TRIPS, exchange -> {
                model.cancel();
                LoopbackPublisher.stall().send(exchange);
            });
            model.download();
            assertThat(model.problem.get()).startsWith("Cancelled");

            server.first(LoopbackPublisher.ROADS, LoopbackPublisher.status(400));
            model.download();
            assertThat(model.failed.get()).isTrue();
            assertThat(model.rows)
                    .extracting(row -> row.words().get())
                    .containsExactly("already here", "done, 0.2 MB", "not fetched");
            assertThat(opened).isEmpty();

            model.download();
            assertThat(opened).containsExactly(folder);
            assertThat(model.busy.get()).isFalse();
        }
    }
}
