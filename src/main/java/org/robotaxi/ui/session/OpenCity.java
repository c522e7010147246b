package org.robotaxi.ui.session;

import org.robotaxi.map.CityFeatures;
import org.robotaxi.model.City;

/** A city with all that is worked out once for it, off the UI thread. */
public record OpenCity(CityFeatures features, CityScale scale, Designer designer) {
    public City city() {
        return features.city();
    }
}
