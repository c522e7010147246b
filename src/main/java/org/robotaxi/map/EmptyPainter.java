package org.robotaxi.map;

import java.awt.Graphics2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.robotaxi.model.Design;

/** Draws the empty vehicles on each link, on a scale of their own: they are far fewer than the rides. */
final class EmptyPainter implements Painter {
    private static final String TITLE = "Empty vehicles";

    private final Painter links = new LinkValuePainter(TITLE, "Trips a day, each way", EmptyPainter::values);

    private static LinkValuePainter.@Nullable Values values(MapScene scene) {
        Design design = scene.design();
        if (design == null) {
            return null;
        }
        Map<Integer, Double> flows = new TreeMap<>();
        design.instrumented().stream()
                .filter(link -> design.emptyFlow(link) > 0)
                .forEach(link -> flows.put(link, design.emptyFlow(link)));
        return flows.isEmpty()
                ? null
                : new LinkValuePainter.Values(
                        flows, FlowScale.upTo(Collections.max(flows.values())), scene.palette().empty);
    }

    @Override
    public void paint(Graphics2D graphics, MapScene scene, Viewport viewport) {
        links.paint(graphics, scene, viewport);
    }

    @Override
    public List<LegendRow> legend(MapScene scene) {
        List<LegendRow> rows = links.legend(scene);
        return rows.isEmpty() && scene.design() != null
                ? List.of(LegendRow.heading(TITLE), LegendRow.note("None are routed"))
                : rows;
    }
}
