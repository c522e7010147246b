package org.robotaxi.ui.area;

import java.util.function.Supplier;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.robotaxi.input.zones.Clipping;
import org.robotaxi.input.zones.StudyArea;
import org.robotaxi.model.City;
import org.robotaxi.ui.session.OpenCity;
import org.robotaxi.ui.session.Phase;
import org.robotaxi.ui.session.Session;

/** Clips the open city, and remembers the whole of it until another is opened. */
final class StudyAreaViewModel {
    private final Session session;
    private final ObjectProperty<@Nullable City> whole = new SimpleObjectProperty<>();

    StudyAreaViewModel(Session session) {
        this.session = session;
        session.city().subscribe(open -> whole.set(null));
    }

    BooleanBinding cannotClip() {
        return session.city().isNull().or(session.phase().isEqualTo(Phase.READING));
    }

    BooleanBinding cannotRestore() {
        return cannotClip().or(whole.isNull());
    }

    /** Cuts down what is shown, which may be a study area already. */
    void clip(StudyArea area) {
        OpenCity open = session.city().get();
        if (open != null) {
            City earlier = whole.get();
            replace(
                    "Clipping to " + area,
                    () -> Clipping.of(open.city(), area),
                    earlier == null ? open.city() : earlier);
        }
    }

    void restore() {
        City city = whole.get();
        if (city != null) {
            replace("Restoring the whole city", () -> city, null);
        }
    }

    private void replace(String activity, Supplier<City> city, @Nullable City wholeAfter) {
        session.replaceCity(activity, "The study area could not be changed", city, () -> whole.set(wholeAfter));
    }
}
