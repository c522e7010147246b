package org.robotaxi.ui.study;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.util.Subscription;
import org.robotaxi.compare.Wording;
import org.robotaxi.export.Chart;
import org.robotaxi.export.StudyReport;
import org.robotaxi.model.City;
import org.robotaxi.model.Parameters;
import org.robotaxi.study.StudyKind;
import org.robotaxi.study.StudyOptions;
import org.robotaxi.ui.look.Assets;
import org.robotaxi.ui.look.Theme;
import org.robotaxi.ui.look.Views;
import org.robotaxi.ui.look.Windows;
import org.robotaxi.ui.session.Workers;

/** A study's window: its options and findings beside a chart that fills as solves end. Closing it stops the study. */
final class StudyWindow {
    private final BorderPane root = Views.styled(new BorderPane(), "study");
    private final VBox heading = Views.styled(new VBox(), "part");
    private final VBox findings = Views.styled(new VBox(), "part", "findings");
    private final HBox tabs = Views.styled(new HBox(), "tabs");
    private final ToggleGroup chosen = new ToggleGroup();
    private final Label caption = Views.text("", "hint", "reading");
    private final ProgressBar progress = new ProgressBar(0);
    private final Stage stage;
    private final ObservableValue<Theme> theme;
    private final Executor disk;
    private final StudyViewModel model;
    private final ChartPane pane;

    StudyWindow(Stage main, ObservableValue<Theme> theme, Executor solving, Consumer<Path> showDesign) {
        this.theme = theme;
        // Without an owner, so that the main window can come in front of it to show a design.
        stage = Windows.stage(null, "Study", root, 1280, 800);
        stage.setMinWidth(960);
        stage.setMinHeight(600);
        stage.getScene().getStylesheets().add(Assets.stylesheet("study"));
        disk = Workers.of(stage, "study files");
        model = new StudyViewModel(disk, solving, showDesign);
        pane = new ChartPane(Workers.of(stage, "study painter"), model::open);
        VBox.setVgrow(pane, Priority.ALWAYS);
        Label problem = Views.text(model.problem, "trouble");
        problem.setId("study-problem");
        problem.setMaxWidth(Double.MAX_VALUE);
        root.setLeft(Views.column(new VBox(heading, findings), "left"));
        root.setCenter(new VBox(problem, tabs, pane, caption));
        root.setBottom(bar());
        model.question.subscribe((was, now) -> showQuestion());
        model.snapshot.subscribe((was, now) -> showSnapshot());
        chosen.selectedToggleProperty().subscribe((was, now) -> {
            if (now == null) {
                chosen.selectToggle(was);
            }
            showChart();
        });
        Subscription following = theme.subscribe((was, now) -> showChart())
                .and(main.showingProperty().subscribe((was, showing) -> stage.hide()));
        stage.setOnHidden(event -> {
            following.unsubscribe();
            model.cancel();
        });
        stage.show();
    }

    void begin(Path home, City city, Parameters parameters, StudyOptions options) {
        model.begin(new StudyViewModel.Question(home, city, parameters, options));
    }

    void load(Path folder) {
        model.load(folder);
    }

    private Node bar() {
        Label status = new Label();
        status.setId("study-status");
        status.textProperty().bind(model.status);
        progress.setMinWidth(160);
        Button cancel = Views.button("study-cancel", "Cancel", model::cancel);
        Button resume = Views.button("study-resume", "Resume", model::resume);
        Button folder = Views.button(
                "study-folder",
                "Show Folder",
                () -> model.reveal(
                        Objects.requireNonNull(model.snapshot.get()).study().folder()));
        Button report = Views.button(
                "study-report", "Open Report", () -> model.reveal(Objects.requireNonNull(model.report.get())));
        folder.disableProperty().bind(model.snapshot.isNull());
        report.disableProperty().bind(model.report.isNull());
        return Views.styled(
                new HBox(
                        progress,
                        Views.shownWhen(model.running, cancel),
                        Views.shownWhen(
                                model.running
                                        .not()
                                        .and(model.snapshot.isNotNull())
                                        .and(progress.progressProperty().lessThan(1)),
                                resume),
                        status,
                        Views.spacer(),
                        folder,
                        Views.styled(report, "accent")),
                "actions");
    }

    private void showQuestion() {
        StudyViewModel.Question question = Objects.requireNonNull(model.question.get());
        StudyKind kind = question.options().kind();
        stage.setTitle(kind.title() + ": " + question.city().name());
        heading.getChildren()
                .setAll(
                        Views.text(kind.title(), "city-name"),
                        Views.text(question.city().name(), "caption"));
        if (question.city().synthetic()) {
            heading.getChildren().add(Views.text(Wording.synthetic(question.city()), "synthetic"));
        }
        heading.getChildren().addAll(Views.text(StudyReport.question(kind)), new OptionsView(model, question, disk));
    }

    private void showSnapshot() {
        StudyViewModel.Snapshot now = Objects.requireNonNull(model.snapshot.get());
        progress.setProgress((double) now.solved() / now.study().plannedCount());
        findings.getChildren()
                .setAll(Views.text(
                        now.solved() == now.study().plannedCount() ? "Findings" : "Findings so far", "caption"));
        now.findings().forEach(line -> findings.getChildren().add(Views.text(line)));
        if (tabs.getChildren().isEmpty()) {
            for (Chart chart : now.charts()) {
                ToggleButton tab = new ToggleButton(chart.title());
                tab.setId("study-" + chart.name());
                tab.setToggleGroup(chosen);
                tabs.getChildren().add(tab);
            }
            chosen.selectToggle(chosen.getToggles().get(0));
        }
        showChart();
    }

    private void showChart() {
        StudyViewModel.Snapshot now = model.snapshot.get();
        int index = chosen.getToggles().indexOf(chosen.getSelectedToggle());
        if (now != null && index >= 0) {
            Chart chart = now.charts().get(index);
            caption.setText(chart.caption());
            pane.show(chart, theme.getValue() == Theme.DARK);
        }
    }
}
