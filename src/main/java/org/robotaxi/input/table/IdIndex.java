package org.robotaxi.input.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.robotaxi.model.Network;

/**
 * Finds things by id. An exact match wins; failing that, an id matches the only one that differs from it as
 * spreadsheets make ids differ: in letter case, the coding of accents, leading zeros or a trailing ".0".
 */
public final class IdIndex {
    public static final int UNKNOWN = -1;
    private static final Pattern WHOLE = Pattern.compile("0*(\\d+?)(?:[.,]0+)?");

    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    public static IdIndex ofNodes(Network network) {
        IdIndex index = new IdIndex();
        for (int node = 0; node < network.nodeCount(); node++) {
            index.add(network.node(node).id(), node);
        }
        return index;
    }

    public static IdIndex ofLinks(Network network) {
        IdIndex index = new IdIndex();
        for (int link = 0; link < network.linkCount(); link++) {
            index.add(network.link(link).id(), link);
        }
        return index;
    }

    /** Returns false, and changes nothing, if the id is taken. */
    public boolean add(String id, int value) {
        if (!loose.isEmpty()) {
            loose.clear();
        }
        return exact.putIfAbsent(id, value) == null;
    }

    /** The id's value, or {@link #UNKNOWN}. */
    public int find(String id) {
        Integer value = exact.get(id);
        if (value != null) {
            return value;
        }
        if (loose.isEmpty()) {
            exact.forEach((known, its) -> loose.merge(loosely(known), its, (one, other) -> UNKNOWN));
        }
        return loose.getOrDefault(loosely(id), UNKNOWN);
    }

    private static String loosely(String id) {
        Matcher whole = WHOLE.matcher(id);
        return id.length() < 40 && whole.matches()
                ? whole.group(1)
                : Normalizer.normalize(id, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
