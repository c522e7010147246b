package org.robotaxi.ui.controls;

import org.robotaxi.model.DrivingSide;
import org.robotaxi.model.Setting;
import org.robotaxi.ui.look.Formats;
import org.robotaxi.ui.session.CityScale;

/** How a setting is put to the planner. In the words, "{turn}" stands for the city's turn across traffic. */
enum Dial {
    BUDGET(Setting.BUDGET, "Budget", "$", "One-off spending on instrumenting streets."),
    FLEET(Setting.FLEET_HOURS, "Fleet", "h", "Vehicle-hours of driving a day."),
    DETOUR(Setting.DETOUR, "Detour", "%", "Extra ride time over the fastest route."),
    LEFT_TURNS(Setting.LEFT_TURNS, "{turn} turns a day", "", "Across traffic, for the whole fleet."),
    LEFT_TURNS_PER_TRIP(Setting.LEFT_TURNS_PER_TRIP, "{turn} turns a trip", "", "The most that one ride may make."),
    TIME_RADIUS(Setting.TIME_RADIUS, "Slower traffic", "%", "Time radius: links may take this much longer."),
    DEMAND_RADIUS(Setting.DEMAND_RADIUS, "Fewer trips", "%", "Demand radius: this share may not appear.");

    final Setting setting;
    final String unit;
    final String explanation;
    private final String title;

    Dial(Setting setting, String title, String unit, String explanation) {
        this.setting = setting;
        this.title = title;
        this.unit = unit;
        this.explanation = explanation;
    }

    String title(DrivingSide side) {
        return Formats.capitalised(title.replace("{turn}", side.crossingTurn()));
    }

    boolean isPercent() {
        return unit.equals("%");
    }

    boolean canBeLifted() {
        return Double.isInfinite(setting.max());
    }

    /** The largest value that is likely to be of use. A larger one can still be typed. */
    double reach(CityScale scale) {
        return switch (this) {
            case BUDGET -> scale.networkCost();
            case FLEET -> 2 * scale.fleetHours();
            case LEFT_TURNS -> 4 * scale.trips();
            case LEFT_TURNS_PER_TRIP -> 8;
            case DETOUR, TIME_RADIUS, DEMAND_RADIUS -> 0.5;
        };
    }
}
