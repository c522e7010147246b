package org.robotaxi.map;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.robotaxi.model.Design;

/**
 * What a map shows. Immutable, so it can be handed to a painting thread.
 *
 * @param design a design for this city, or null to show the city alone
 */
public record MapScene(
        CityFeatures features, @Nullable Design design, FlowScale flowScale, Set<MapLayer> layers, Palette palette) {
    public MapScene {
        layers = Set.copyOf(layers);
    }

    /** The city alone, with every layer on, in the light palette. */
    public static MapScene of(CityFeatures features) {
        return new MapScene(features, null, FlowScale.upTo(0), EnumSet.allOf(MapLayer.class), Palette.LIGHT);
    }

    /** Shows the design on a scale of its own. */
    public MapScene withDesign(Design shown) {
        return new MapScene(features, shown, FlowScale.of(shown), layers, palette);
    }

    public MapScene withLayers(Set<MapLayer> shown) {
        return new MapScene(features, design, flowScale, shown, palette);
    }

    public MapScene withPalette(Palette colours) {
        return new MapScene(features, design, flowScale, layers, colours);
    }

    /** Whether the layer is on and the design gives it something to draw. */
    boolean showsDesignIn(MapLayer layer) {
        return layers.contains(layer)
                && design != null
                && !design.instrumented().isEmpty();
    }
}
