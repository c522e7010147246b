package org.robotaxi.input.osm;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The limits that codes such as {@code DE:urban} and {@code GB:zone20} stand for. */
final class SpeedZones {
    private static final Pattern CODE = Pattern.compile("([a-z]{2})(-[a-z]{2,3})?:([a-z_:0-9]+)");
    private static final Pattern NUMBERED = Pattern.compile("(?:zone|urban|rural)?:?(\\d{1,3})");
    private static final Set<String> IN_MPH = Set.of("gb", "uk", "us");
    /** By kind alone where most countries agree, else by country or region, in its own unit. */
    private static final Map<String, Integer> LIMITS = table("""
            urban=50 rural=90 trunk=100 motorway=130 living_street=20 bicycle_road=30 cyclestreet=30
            at:rural=100 de:rural=100 ch:rural=80 dk:rural=80 fi:rural=80 fr:rural=80 nl:rural=80 no:rural=80
            se:rural=70 be-vlg:rural=70 be-bru:rural=70 be-bru:urban=30 za:rural=100 jp:rural=60
            ru:urban=60 by:urban=60 kz:urban=60 za:urban=60
            be:motorway=120 ch:motorway=120 es:motorway=120 fi:motorway=120 pt:motorway=120 za:motorway=120
            ru:motorway=110 by:motorway=110 se:motorway=110 no:motorway=110 pl:motorway=140 bg:motorway=140
            de:living_street=6 at:living_street=6 nl:living_street=15
            gb:urban=30 gb:nsl_restricted=30 gb-wls:nsl_restricted=20 gb:rural=60 gb:nsl_single=60 gb:nsl_dual=70
            gb:motorway=70 us:urban=25 us:rural=55 us:motorway=65
            """);

    private SpeedZones() {}

    /** For a code in lower case; 0 if it is not known. */
    static double kmh(String code) {
        Matcher parts = CODE.matcher(code);
        if (!parts.matches()) {
            return 0;
        }
        String country = parts.group(1).equals("uk") ? "gb" : parts.group(1);
        String kind = parts.group(3);
        double unit = IN_MPH.contains(country) ? MaxspeedTag.KMH_PER_MPH : 1;
        Matcher numbered = NUMBERED.matcher(kind);
        if (numbered.matches()) {
            return Integer.parseInt(numbered.group(1)) * unit;
        }
        Integer own = LIMITS.getOrDefault(code, LIMITS.get(country + ":" + kind));
        if (own != null) {
            return own * unit;
        }
        return kind.equals("walk") ? MaxspeedTag.WALKING_KMH : LIMITS.getOrDefault(kind, 0);
    }

    private static Map<String, Integer> table(String text) {
        Map<String, Integer> limits = new HashMap<>();
        Pattern.compile("(\\S+)=(\\d+)")
                .matcher(text)
                .results()
                .forEach(entry -> limits.put(entry.group(1), Integer.valueOf(entry.group(2))));
        return limits;
    }
}
