package org.robotaxi.ui.controls;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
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

/** A setting's name, typed field, slider and one-line explanation. */
final class DialView extends VBox {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");

    private final DialViewModel model;
    private final Label title = new Label();
    private final TextField field = new TextField();
    private final Slider slider = new Slider(0, 1, 0);
    private boolean showing;

    DialView(DialViewModel model) {
        this.model = model;
        String key = model.dial().setting.key();
        getStyleClass().add("dial");

        title.setLabelFor(field);
        field.setId(key + "-field");
        field.setOnAction(event -> commit());
        field.focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                commit();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::commitBeforeShortcut);
        model.problem().subscribe(problem -> field.pseudoClassStateChanged(REFUSED, !problem.isEmpty()));

        slider.setId(key + "-slider");
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.getStyleClass().add(Styles.SMALL);
        slider.valueProperty().subscribe((was, position) -> {
            if (!showing) {
                model.slideTo(position.doubleValue());
            }
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> show());
        slider.addEventFilter(KeyEvent.KEY_PRESSED, this::nudge);
        if (model.dial().canBeLifted()) {
            slider.setTooltip(new Tooltip("Slide to the far right for no limit"));
        }

        Label hint = Views.text(model.dial().explanation, "hint");
        getChildren()
                .addAll(
                        Views.styled(new HBox(title, Views.spacer(), field), "line"),
                        slider,
                        Views.shownWhen(model.problem().isEmpty(), hint),
                        Views.text(model.problem(), "hint", "problem"));
        model.onChange(this::show);
    }

    private void commit() {
        if (!field.getText().equals(model.text())) {
            model.type(field.getText());
            field.setText(model.text());
        }
    }

    /** Solving from the keyboard moves no focus, yet should use what was just typed. */
    private void commitBeforeShortcut(KeyEvent event) {
        if (event.getCode().isFunctionKey()) {
            commit();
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
        slider.setAccessibleText(model.title() + ", " + model.text());
        field.setText(model.text());
        slider.setValue(model.position());
        showing = false;
    }
}
