package org.robotaxi.ui.shell;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.robotaxi.ui.look.Views;
import org.robotaxi.ui.session.Jobs;
import org.robotaxi.ui.session.Phase;
import org.robotaxi.ui.session.Session;

/** What the session is doing, and for how long it has been. */
final class StatusLine extends HBox {
    private static final PseudoClass BUSY = PseudoClass.getPseudoClass("busy");

    private final Label elapsed = Views.styled(new Label(), "elapsed");
    // A tick a second and no spinner: without a GPU, an animation takes time from the solver.
    private final Timeline clock = new Timeline(new KeyFrame(Duration.seconds(1), event -> tick()));
    private long startNanos;

    StatusLine(Session session) {
        getStyleClass().add("status-line");
        Label status = new Label();
        status.setId("status");
        status.textProperty().bind(session.status());
        getChildren().addAll(Views.icon("lamp"), status, elapsed, Views.spacer(), job(session.jobs()));
        clock.setCycleCount(Timeline.INDEFINITE);
        session.phase().subscribe(this::follow);
    }

    private static HBox job(Jobs jobs) {
        Label activity = new Label();
        activity.textProperty().bind(jobs.running().map(Jobs.Running::activity));
        ProgressBar bar = new ProgressBar(0);
        bar.progressProperty().bind(jobs.running().map(Jobs.Running::share).orElse(0.0));
        activity.setLabelFor(bar);
        Button cancel = new Button("Cancel");
        cancel.setId("cancel-job");
        cancel.setOnAction(event -> jobs.cancel());
        return Views.shownWhen(jobs.running().isNotNull(), Views.styled(new HBox(activity, bar, cancel), "work"));
    }

    private void follow(Phase phase) {
        pseudoClassStateChanged(BUSY, phase != Phase.IDLE);
        if (phase == Phase.IDLE) {
            clock.stop();
            elapsed.setText("");
        } else if (phase != Phase.STOPPING) {
            startNanos = System.nanoTime();
            elapsed.setText("…");
            clock.playFromStart();
        }
    }

    private void tick() {
        elapsed.setText("… " + Math.round((System.nanoTime() - startNanos) / 1e9) + " s");
    }
}
