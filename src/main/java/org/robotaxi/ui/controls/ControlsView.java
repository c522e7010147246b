package org.robotaxi.ui.controls;

import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.robotaxi.model.City;
import org.robotaxi.ui.look.Formats;
import org.robotaxi.ui.look.Views;
import org.robotaxi.ui.session.OpenCity;
import org.robotaxi.ui.session.Session;

/** The city's name and day, and the settings in groups. */
public final class ControlsView extends VBox {
    public ControlsView(Session session) {
        getStyleClass().add("controls");
        disableProperty().bind(session.city().isNull());
        VBox heading = new VBox(
                Views.text(session.city().map(open -> open.city().name()).orElse("No city open"), "city-name"),
                Views.text(session.city().map(ControlsView::size).orElse(""), "hint"),
                new DayPicker(session));
        getChildren()
                .addAll(
                        Views.styled(heading, "heading"),
                        group("Service", session, Dial.BUDGET, Dial.FLEET, Dial.DETOUR),
                        group("Safety", session, Dial.LEFT_TURNS, Dial.LEFT_TURNS_PER_TRIP),
                        group("Uncertainty", session, Dial.TIME_RADIUS, Dial.DEMAND_RADIUS));
    }

    private static String size(OpenCity open) {
        City city = open.city();
        String zones = city.zones().isEmpty() ? "" : Formats.count(city.zones().size()) + " zones · ";
        return Formats.count(city.network().linkCount()) + " links · " + zones
                + Formats.count(open.scale().trips()) + " trips a day";
    }

    private static TitledPane group(String title, Session session, Dial... dials) {
        VBox rows = Views.styled(new VBox(), "dials");
        for (Dial dial : dials) {
            rows.getChildren().add(new DialView(new DialViewModel(session, dial)));
        }
        TitledPane group = new TitledPane(title, rows);
        group.setAnimated(false);
        return group;
    }
}
