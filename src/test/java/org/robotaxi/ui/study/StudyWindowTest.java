package org.robotaxi.ui.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robotaxi.ui.UiThread.await;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.robotaxi.export.Chart;
import org.robotaxi.export.StudyTown;
import org.robotaxi.map.Towns;
import org.robotaxi.model.City;
import org.robotaxi.model.Parameters;
import org.robotaxi.model.Result;
import org.robotaxi.model.Setting;
import org.robotaxi.store.SavedWork;
import org.robotaxi.store.ScenarioFile;
import org.robotaxi.store.Scenarios;
import org.robotaxi.study.StudyKind;
import org.robotaxi.ui.look.Theme;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;

class StudyWindowTest {
    private static final City CITY = StudyTown.named("Square");

    private final FxRobot robot = new FxRobot();
    private final BlockingQueue<Runnable> solving = new LinkedBlockingQueue<>();
    private final BlockingQueue<Path> opened = new LinkedBlockingQueue<>();
    private Stage main;

    @TempDir
    Path home;

    @AfterEach
    void close() throws Exception {
        FxToolkit.setupFixture(main::hide);
    }

    @Test
    void aPlannerCancelsResumesReadsACellAndOpensItsDesign() throws Exception {
        begin(StudyKind.BUDGETS, CITY);
        Runnable cancelled = solving.poll(60, TimeUnit.SECONDS);
        robot.clickOn("#study-cancel");
        await(() -> text("#study-status").startsWith("Stopped"));
        cancelled.run();
        robot.clickOn("#study-resume");
        solving.poll(60, TimeUnit.SECONDS).run();
        ChartPane pane = robot.lookup("#study-chart").query();
        await(() -> text("#study-status").equals("All 5 solves are done")
                && pane.marks().size() == 5);
        assertThat(robot.lookup("#study-report").query().isDisabled()).isFalse();

        Chart.Mark cell = pane.marks().get(3);
        Rectangle2D area = cell.area().getBounds2D();
        robot.moveTo(pane.localToScreen(area.getCenterX(), area.getCenterY()));
        await(() ->
                robot.lookup("100% of the budget, 100% of the fleet").tryQuery().isPresent());
        robot.clickOn(MouseButton.PRIMARY);
        Path file = opened.poll(60, TimeUnit.SECONDS);
        Result design = Scenarios.open(file).result();
        assertThat(design.city().demand().days()).hasSize(3);
        assertThat(design.parameters().get(Setting.BUDGET))
                .isEqualTo(cell.point().budget());
        assertThat(design.design().instrumented().cardinality()).isPositive();

        ScenarioFile.write(new SavedWork(design, design.parameters().with(Setting.BUDGET, 7)), file);
        robot.sleep(700).clickOn(MouseButton.PRIMARY);
        assertThat(opened.poll(60, TimeUnit.SECONDS)).isRegularFile().isNotEqualTo(file);
        assertThat(ScenarioFile.read(file).parameters().get(Setting.BUDGET)).isEqualTo(7);

        robot.interact(
                () -> robot.lookup("#study-varied").queryTextInputControl().setText("many"));
        assertThat(text("#study-estimate")).contains("\"many\" is not a number");
        assertThat(robot.lookup("#study-apply").query().isDisabled()).isTrue();
    }

    @Test
    void aCityWithoutDaysIsExplained() throws Exception {
        begin(StudyKind.DAYS, Towns.square());
        await(() -> text("#study-problem").contains("day"));
        assertThat(solving).isEmpty();
    }

    private void begin(StudyKind kind, City city) throws Exception {
        FxToolkit.registerPrimaryStage();
        FxToolkit.setupFixture(() -> {
            Theme.LIGHT.apply();
            main = new Stage();
            main.setScene(new Scene(new VBox(), 10, 10));
            main.show();
            new StudyWindow(main, new SimpleObjectProperty<>(Theme.LIGHT), solving::add, opened::add)
                    .begin(home, city, Parameters.defaults(city), StudyTown.quick(kind));
        });
    }

    private String text(String id) {
        return robot.lookup(id).queryLabeled().getText();
    }
}
