package org.robotaxi.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.robotaxi.model.City;
import org.robotaxi.model.FareRule;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Parameters;
import org.robotaxi.model.Setting;
import org.robotaxi.store.ResultFolder;

/** Joins the flags with what came with the city, and warns where the two disagree. */
record PosedProblem(Terminal terminal, CityFlags cityFlags, ModelFlags modelFlags) {
    /**
     * A scenario brings all its parameters. A result folder brings its link rules, rebalancing, and the fare rule that
     * its links' profits were worked out for.
     */
    Parameters parameters(City city, Map<Setting, Double> settings, List<PairDemand> pairs) {
        boolean isResult = ResultFolder.isResult(cityFlags.path());
        Parameters earlier = cityFlags.parameters(city);
        Map<Setting, Double> chosen = new HashMap<>(cityFlags.scenario() == null ? Map.of() : earlier.settings());
        chosen.putAll(settings);
        FareRule given = modelFlags.fareRule();
        FareRule fareRule = given == null ? earlier.fareRule() : given;
        Parameters parameters = new Parameters(
                chosen,
                fareRule,
                city.drivingSide(),
                cityFlags.day(),
                earlier.linkRules(),
                modelFlags.rebalancing(earlier.rebalancing()));
        city.demand().under(parameters);
        if (parameters.rebalancing() && !modelFlags.rebalancing(false)) {
            terminal.note("Using --rebalancing, as " + cityFlags.path() + " did.");
        }
        boolean fareInDoubt = given != null && !(isResult && given == earlier.fareRule());
        new OverriddenFlags(city.network(), pairs)
                .warnings(settings.keySet(), fareInDoubt, fareRule)
                .forEach(terminal::warn);
        List<String> notRepeated = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            // Calibrated radii are in the folder's demand.csv.
            if (setting != Setting.DEMAND_DEVIATIONS
                    && !chosen.containsKey(setting)
                    && earlier.get(setting) != setting.defaultValue()) {
                notRepeated.add(ModelFlags.flag(setting) + " " + ModelFlags.spell(earlier.get(setting)));
            }
        }
        if (!notRepeated.isEmpty()) {
            terminal.warn(cityFlags.path() + " was solved with " + String.join(" ", notRepeated)
                    + ". Repeat those flags to pose the same problem.");
        }
        if (given == null && fareRule != FareRule.METERED) {
            terminal.note("Using --fare " + FlagValues.word(fareRule) + ", as " + cityFlags.path() + " did.");
        }
        return parameters;
    }
}
