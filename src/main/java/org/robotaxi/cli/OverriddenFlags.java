package org.robotaxi.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.robotaxi.advice.TableOverrides;
import org.robotaxi.model.FareRule;
import org.robotaxi.model.Network;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Setting;

/** Finds the flags that a user gave in vain, because a table states the values that they would have set. */
final class OverriddenFlags {
    private final TableOverrides overrides;

    OverriddenFlags(Network network, List<PairDemand> pairs) {
        overrides = new TableOverrides(network, pairs);
    }

    List<String> warnings(Set<Setting> given, boolean fareGiven, FareRule fareRule) {
        List<String> warnings = new ArrayList<>();
        for (Setting setting : given) {
            warnings.add(overrides.of(setting, fareRule, ModelFlags.flag(setting)));
        }
        if (fareGiven) {
            warnings.add(overrides.ofFareRule(fareRule, "--fare"));
        }
        warnings.removeIf(String::isEmpty);
        warnings.replaceAll(warning -> warning + " Empty that column to use the flag.");
        return warnings;
    }
}
