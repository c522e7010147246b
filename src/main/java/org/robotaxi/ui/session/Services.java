package org.robotaxi.ui.session;

import java.util.concurrent.Executor;
import java.util.function.Function;
import org.robotaxi.input.CitySource;
import org.robotaxi.model.City;

/**
 * All that a session needs from outside.
 *
 * @param cityReader blocks; gives up when its thread is interrupted
 * @param reading runs the reader
 * @param solving runs one task at a time, in order
 * @param ui runs tasks on the UI thread
 * @param pacedUi does so after a short wait, during which a burst of news collapses into its last item
 */
public record Services(
        Function<CitySource, City> cityReader,
        Function<City, Designer> designers,
        Dialogs dialogs,
        Executor reading,
        Executor solving,
        Executor ui,
        Executor pacedUi) {}
