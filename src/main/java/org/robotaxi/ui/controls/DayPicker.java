package org.robotaxi.ui.controls;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;
import org.robotaxi.ui.look.Views;
import org.robotaxi.ui.session.Session;

/** Chooses one day of the demand, or the mean day. It is absent when the trips carry no dates. */
final class DayPicker extends ComboBox<DayPicker.Choice> {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE d MMMM yyyy", Locale.US);

    /** @param day null for the mean day */
    record Choice(@Nullable LocalDate day) {
        @Override
        public String toString() {
            return day == null ? "Mean day" : DAY.format(day);
        }
    }

    DayPicker(Session session) {
        setId("day");
        setAccessibleText("Day of demand");
        setMaxWidth(Double.MAX_VALUE);
        Views.shownWhen(Bindings.size(getItems()).greaterThan(1), this);
        session.city().subscribe(city -> {
            List<Choice> choices = new ArrayList<>(List.of(new Choice(null)));
            if (city != null) {
                city.city().demand().days().forEach(day -> choices.add(new Choice(day)));
            }
            getItems().setAll(choices);
            setValue(choices.get(0));
        });
        session.parameters().subscribe(parameters -> setValue(new Choice(parameters.day())));
        valueProperty().subscribe((was, choice) -> {
            if (choice != null) {
                session.setParameters(session.parameters().get().withDay(choice.day()));
            }
        });
    }
}
