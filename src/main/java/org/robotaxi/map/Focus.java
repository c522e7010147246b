package org.robotaxi.map;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has picked out on a map.
 *
 * @param links the selected link indexes
 * @param trace the trips to bring forward, or null
 */
public record Focus(Set<Integer> links, @Nullable Trace trace) {
    public static final Focus NONE = new Focus(Set.of(), null);

    public Focus {
        links = Set.copyOf(links);
    }
}
