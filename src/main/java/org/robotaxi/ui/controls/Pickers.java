package org.robotaxi.ui.controls;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.robotaxi.advice.TableOverrides;
import org.robotaxi.model.DrivingSide;
import org.robotaxi.model.FareRule;
import org.robotaxi.model.Parameters;
import org.robotaxi.model.Setting;
import org.robotaxi.ui.look.Views;
import org.robotaxi.ui.session.Session;

/** The parameters that are chosen from a list. */
public final class Pickers {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE d MMMM yyyy", Locale.US);

    private Pickers() {}

    /** One day of the demand, or the mean day, which alone has deviations. It is absent when trips carry no dates. */
    static Node day(Session session) {
        Picker<Optional<LocalDate>> picker = new Picker<>(
                session,
                parameters -> Optional.ofNullable(parameters.day()),
                (parameters, day) -> day.isEmpty()
                        ? parameters.withDay(null)
                        : parameters.withDay(day.get()).with(Setting.DEMAND_DEVIATIONS, 0),
                day -> day.map(DAY::format).orElse("Mean day"));
        picker.setId("day");
        picker.setAccessibleText("Day of demand");
        picker.setMaxWidth(Double.MAX_VALUE);
        session.city().subscribe(city -> {
            List<Optional<LocalDate>> days = new ArrayList<>(List.of(Optional.empty()));
            if (city != null) {
                city.city().demand().days().forEach(day -> days.add(Optional.of(day)));
            }
            picker.offer(days);
        });
        return Views.shownWhen(Bindings.size(picker.getItems()).greaterThan(1), picker);
    }

    static Node fareRule(Session session) {
        Picker<FareRule> picker = new Picker<>(
                session,
                Parameters::fareRule,
                Parameters::withFareRule,
                rule -> rule == FareRule.METERED ? "Metered" : "Upfront");
        picker.setId("fare-rule");
        picker.offer(List.of(FareRule.values()));
        VBox row = row(
                "Fare rule",
                picker,
                session.parameters()
                        .map(now -> now.fareRule() == FareRule.METERED
                                ? "Pays for the distance driven, so detours earn."
                                : "Pays for the fastest route, so detours cost."));
        ObservableValue<String> override = session.city()
                .map(open -> new TableOverrides(open.city().network(), List.of()))
                .flatMap(tables -> picker.valueProperty().map(rule -> tables.ofFareRule(rule, "this")))
                .orElse("");
        row.getChildren().add(Views.text(override, "hint", "override"));
        return row;
    }

    public static Node drivingSide(Session session) {
        Picker<DrivingSide> picker = new Picker<>(
                session,
                Parameters::drivingSide,
                Parameters::withDrivingSide,
                side -> side == DrivingSide.RIGHT ? "Right" : "Left");
        picker.setId("driving-side");
        picker.offer(List.of(DrivingSide.values()));
        return row(
                "Traffic keeps",
                picker,
                session.parameters().map(now -> "So " + now.drivingSide().crossingTurn() + " turns cross traffic."));
    }

    private static VBox row(String name, Picker<?> picker, ObservableValue<String> explanation) {
        Label title = new Label(name);
        title.setLabelFor(picker);
        picker.setAccessibleText(name);
        picker.accessibleHelpProperty().bind(explanation);
        HBox line = Views.styled(new HBox(title, Views.spacer(), picker), "line");
        return Views.styled(new VBox(line, Views.text(explanation, "hint")), "dial");
    }
}
