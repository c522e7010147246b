package org.robotaxi.ui.controls;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.robotaxi.ui.look.Views;

/** A number's name, typed field, slider if it has one, and one-line explanation. */
final class DialView extends VBox {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");
    private static final Set<KeyCode> EDITING_KEYS =
            Set.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.Y, KeyCode.Z);

    private final DialViewModel model;
    private final Label title = new Label();
    private final TextField field = new TextField();
    private final Slider slider = new Slider(0, 1, 0);
    private final Label hint = Views.text("", "hint");
    private boolean showing;
    private boolean held;

    DialView(DialViewModel model) {
        this.model = model;
        getStyleClass().add("dial");
        buildField();
        getChildren().add(Views.styled(new HBox(title, Views.spacer(), field), "line"));
        if (model.dial().hasSlider()) {
            buildSlider();
            getChildren().add(slider);
        }
        getChildren()
                .addAll(
                        Views.shownWhen(model.problem().isEmpty(), hint),
                        Views.text(model.problem(), "hint", "problem"),
                        Views.text(model.override(), "hint", "override"));
        field.accessibleHelpProperty()
                .bind(model.problem().flatMap(problem -> problem.isEmpty() ? hint.textProperty() : model.problem()));
        model.onChange(this::show);
    }

    private void buildField() {
        title.setLabelFor(field);
        field.setId(model.key() + "-field");
        field.setOnAction(event -> commit());
        field.focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                commit();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::beforeKeyInField);
        model.problem().subscribe(problem -> field.pseudoClassStateChanged(REFUSED, !problem.isEmpty()));
    }

    private void buildSlider() {
        slider.setId(model.key() + "-slider");
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.getStyleClass().add(Styles.SMALL);
        slider.valueProperty().subscribe((was, position) -> {
            if (!showing) {
                model.slideTo(position.doubleValue());
                if (!held) {
                    model.release();
                }
            }
        });
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> held = true);
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> release());
        slider.addEventFilter(KeyEvent.KEY_PRESSED, this::nudge);
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode().isArrowKey()) {
                release();
            }
        });
        slider.focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                release();
            }
        });
        if (model.dial().canBeLifted()) {
            slider.setTooltip(new Tooltip("Slide to the far right for no limit"));
        }
    }

    private void release() {
        held = false;
        model.release();
        show();
    }

    private void commit() {
        if (!field.getText().equals(model.text())) {
            model.type(field.getText());
            field.setText(model.text());
        }
    }

    private void beforeKeyInField(KeyEvent event) {
        KeyCode key = event.getCode();
        boolean shortcut = event.isShortcutDown() && key.isLetterKey();
        if (key == KeyCode.ESCAPE) {
            field.setText(model.text());
        } else if (key.isFunctionKey() || (shortcut && !EDITING_KEYS.contains(key))) {
            // Solving or saving from the keyboard moves no focus, yet should use what was just typed.
            commit();
        } else if (shortcut && key == KeyCode.Z && field.getText().equals(model.text())) {
            // With no typing to take back, the field would swallow the window's undo.
            model.undo(event.isShiftDown());
            event.consume();
        }
    }

    private void nudge(KeyEvent event) {
        if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
            model.nudge(event.getCode() == KeyCode.LEFT ? -1 : 1);
            event.consume();
        }
    }

    private void show() {
        showing = true;
        title.setText(model.title());
        hint.setText(model.explanation());
        field.setAccessibleText(model.title());
        slider.setAccessibleText(model.title() + ", " + model.text());
        field.setText(model.text());
        slider.setValue(model.position());
        showing = false;
    }
}
