package org.robotaxi.input.osm;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.openstreetmap.osmosis.core.domain.v0_6.Entity;
import org.openstreetmap.osmosis.core.domain.v0_6.Tag;

/** An element's tags. */
record Tags(Map<String, String> values) {
    static Tags of(Entity entity) {
        Map<String, String> values = new HashMap<>();
        for (Tag tag : entity.getTags()) {
            if (tag.getKey() != null && tag.getValue() != null) {
                values.put(tag.getKey(), tag.getValue().strip());
            }
        }
        return new Tags(values);
    }

    /** The value as it is written; empty if the tag is absent. */
    String text(String key) {
        return values.getOrDefault(key, "");
    }

    /** The value, in lower case, of the first of these tags that is present; else empty. */
    String first(String... keys) {
        for (String key : keys) {
            if (!text(key).isEmpty()) {
                return text(key).toLowerCase(Locale.ROOT);
            }
        }
        return "";
    }
}
