package org.robotaxi.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.robotaxi.ui.look.Formats;
import org.robotaxi.ui.look.Views;
import org.robotaxi.ui.session.ProgressPoint;

/** The profit rising and its bound falling over a solve. */
final class ProgressChart extends VBox {
    private final XYChart.Series<Number, Number> profit = new XYChart.Series<>();
    private final XYChart.Series<Number, Number> bound = new XYChart.Series<>();
    private final NumberAxis seconds = axis(value -> Formats.count(value) + " s");
    private final NumberAxis dollars = axis(Formats::shortDollars);

    ProgressChart(ObservableValue<List<ProgressPoint>> progress) {
        getStyleClass().add("progress-chart");
        LineChart<Number, Number> chart = new LineChart<>(seconds, dollars);
        chart.setAnimated(false);
        chart.setCreateSymbols(false);
        chart.setLegendVisible(false);
        chart.setVerticalGridLinesVisible(false);
        chart.setHorizontalZeroLineVisible(false);
        chart.setVerticalZeroLineVisible(false);
        chart.setAxisSortingPolicy(LineChart.SortingPolicy.NONE);
        chart.setAccessibleText("Profit and its upper bound over the time of the solve");
        chart.getData().addAll(List.of(bound, profit));
        HBox key = new HBox(
                Views.styled(new Label("Profit", Views.icon("profit-key")), "hint"),
                Views.styled(new Label("Proven upper bound", Views.icon("bound-key")), "hint"));
        getChildren().addAll(Views.styled(key, "key"), chart);
        managedProperty().bind(visibleProperty());
        progress.subscribe(this::show);
    }

    private void show(List<ProgressPoint> points) {
        setVisible(!points.isEmpty() && points.get(points.size() - 1).bound() > 0);
        if (!isVisible()) {
            return;
        }
        ProgressPoint last = points.get(points.size() - 1);
        // The lines run on a little, so that the last values show as a step and not as a spike.
        double end = Math.max(0.3, 1.04 * last.seconds());
        // The first bound can be many times the last, and would flatten all that follows.
        double top = Math.min(points.get(0).bound(), 1.5 * last.bound());
        span(seconds, end);
        span(dollars, Math.max(1, 1.02 * top));
        profit.getData().setAll(steps(points, ProgressPoint::profit, end));
        bound.getData().setAll(steps(points, ProgressPoint::bound, end));
    }

    /** Each value holds until the next, so the line is a staircase. */
    private static List<XYChart.Data<Number, Number>> steps(
            List<ProgressPoint> points, ToDoubleFunction<ProgressPoint> value, double end) {
        List<XYChart.Data<Number, Number>> steps = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            double level = value.applyAsDouble(points.get(i));
            steps.add(new XYChart.Data<>(points.get(i).seconds(), level));
            steps.add(
                    new XYChart.Data<>(i + 1 < points.size() ? points.get(i + 1).seconds() : end, level));
        }
        return steps;
    }

    /** From zero to the end, with two to five round ticks. */
    private static void span(NumberAxis axis, double end) {
        double power = Math.pow(10, Math.floor(Math.log10(end / 2)));
        double tick = power * (end >= 10 * power ? 5 : end >= 4 * power ? 2 : 1);
        axis.setTickUnit(tick);
        axis.setUpperBound(Math.ceil(end / tick) * tick);
    }

    private static NumberAxis axis(DoubleFunction<String> label) {
        NumberAxis axis = new NumberAxis(0, 1, 1);
        axis.setMinorTickVisible(false);
        axis.setTickMarkVisible(false);
        axis.setTickLabelFormatter(new NumberAxis.DefaultFormatter(axis) {
            @Override
            public String toString(Number value) {
                return label.apply(value.doubleValue());
            }
        });
        return axis;
    }
}
