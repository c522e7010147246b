package org.robotaxi.ui.results;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.robotaxi.ui.look.Views;

/** A bar with its title and figures. */
final class MeterView extends VBox {
    private static final PseudoClass BINDING = PseudoClass.getPseudoClass("binding");

    MeterView(String id, ObservableValue<Meter> meter) {
        setId(id);
        getStyleClass().add("meter");
        Label title = new Label();
        Label headline = Views.styled(new Label(), "strong");
        Label detail = Views.styled(new Label(), "hint");
        ProgressBar bar = Views.styled(new ProgressBar(0), Styles.SMALL);
        bar.setMaxWidth(Double.MAX_VALUE);
        title.setLabelFor(bar);
        getChildren().addAll(new HBox(title, Views.spacer(), headline), bar, detail);
        meter.subscribe(reading -> {
            title.setText(reading.title());
            headline.setText(reading.headline());
            detail.setText(reading.detail());
            bar.setProgress(reading.share());
            pseudoClassStateChanged(BINDING, reading.binding());
        });
    }
}
