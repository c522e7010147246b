package org.robotaxi.ui.look;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import org.robotaxi.map.Palette;

/** The looks of the window, each with the palette of its maps. */
public enum Theme {
    LIGHT,
    DARK;

    public Palette palette() {
        return this == DARK ? Palette.DARK : Palette.LIGHT;
    }

    /** Restyles every open window. */
    public void apply() {
        Application.setUserAgentStylesheet(
                (this == DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }
}
