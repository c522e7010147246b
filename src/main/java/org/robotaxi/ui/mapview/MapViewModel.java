package org.robotaxi.ui.mapview;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.robotaxi.map.MapLayer;
import org.robotaxi.map.MapScene;
import org.robotaxi.model.Result;
import org.robotaxi.ui.look.Theme;
import org.robotaxi.ui.session.OpenCity;
import org.robotaxi.ui.session.Session;

/** Decides what the main map shows: the session's city and design, in the chosen layers and theme. */
public final class MapViewModel {
    private final Session session;
    private final ObservableValue<Theme> theme;
    private final Camera camera = new Camera();
    private final Map<MapLayer, BooleanProperty> layers = new EnumMap<>(MapLayer.class);
    private final ReadOnlyObjectWrapper<@Nullable MapScene> scene = new ReadOnlyObjectWrapper<>();

    public MapViewModel(Session session, ObservableValue<Theme> theme) {
        this.session = session;
        this.theme = theme;
        for (MapLayer layer : MapLayer.values()) {
            BooleanProperty on = new SimpleBooleanProperty(true);
            on.subscribe((was, now) -> update());
            layers.put(layer, on);
        }
        theme.subscribe(now -> update());
        session.city().subscribe(now -> update());
        session.result().subscribe(now -> update());
    }

    public static String title(MapLayer layer) {
        return switch (layer) {
            case LAND -> "Land and water";
            case HEATMAP -> "Heatmap";
            case STREETS -> "Streets";
            case FLOW -> "Instrumented links";
        };
    }

    public Camera camera() {
        return camera;
    }

    /** Whether the layer is shown. */
    public BooleanProperty layer(MapLayer layer) {
        return Objects.requireNonNull(layers.get(layer));
    }

    ReadOnlyObjectProperty<@Nullable MapScene> scene() {
        return scene.getReadOnlyProperty();
    }

    private void update() {
        OpenCity city = session.city().get();
        if (city == null) {
            scene.set(null);
            return;
        }
        Set<MapLayer> shown =
                layers.keySet().stream().filter(layer -> layer(layer).get()).collect(Collectors.toSet());
        MapScene plain = MapScene.of(city.features())
                .withLayers(shown)
                .withPalette(theme.getValue().palette());
        Result result = session.result().get();
        scene.set(result == null ? plain : plain.withDesign(result.design()));
    }
}
