package org.robotaxi.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Every choice that, with a city, defines a problem. Start from {@link #defaults} and use the {@code with} methods.
 *
 * @param settings a setting that is not given takes its default
 * @param day null for the mean day
 * @param linkRules by link index
 * @param rebalancing whether as many vehicles must reach each zone as leave it, driving empty where need be
 */
public record Parameters(
        Map<Setting, Double> settings,
        FareRule fareRule,
        DrivingSide drivingSide,
        @Nullable LocalDate day,
        Map<Integer, LinkRule> linkRules,
        boolean rebalancing) {
    /** @throws BadInputException if a setting is out of range */
    public Parameters {
        Map<Setting, Double> complete = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            double value = settings.getOrDefault(setting, setting.defaultValue());
            setting.check(value);
            complete.put(setting, value);
        }
        settings = Collections.unmodifiableMap(complete);
        linkRules = Collections.unmodifiableMap(new TreeMap<>(linkRules));
    }

    public static Parameters defaults(City city) {
        return new Parameters(Map.of(), FareRule.METERED, city.drivingSide(), null, Map.of(), false);
    }

    /** The setting's value; infinite for a limit that is lifted. */
    public double get(Setting setting) {
        return settings.getOrDefault(setting, setting.defaultValue());
    }

    public Parameters with(Setting setting, double value) {
        Map<Setting, Double> changed = new EnumMap<>(settings);
        changed.put(setting, value);
        return new Parameters(changed, fareRule, drivingSide, day, linkRules, rebalancing);
    }

    public Parameters withFareRule(FareRule rule) {
        return new Parameters(settings, rule, drivingSide, day, linkRules, rebalancing);
    }

    public Parameters withDrivingSide(DrivingSide side) {
        return new Parameters(settings, fareRule, side, day, linkRules, rebalancing);
    }

    public Parameters withDay(@Nullable LocalDate chosen) {
        return new Parameters(settings, fareRule, drivingSide, chosen, linkRules, rebalancing);
    }

    public Parameters withLinkRules(Map<Integer, LinkRule> rules) {
        return new Parameters(settings, fareRule, drivingSide, day, rules, rebalancing);
    }

    public Parameters withRebalancing(boolean on) {
        return new Parameters(settings, fareRule, drivingSide, day, linkRules, on);
    }
}
