package org.robotaxi.map;

import java.awt.Graphics2D;
import java.util.List;
import org.robotaxi.model.Design;
import org.robotaxi.model.LinkValues;
import org.robotaxi.model.Network;

/** Marks the links whose flow has reached their capacity. */
final class CapacityPainter implements Painter {
    /** The tolerance of the solver's count of links at capacity, so that the map agrees with it. */
    private static final double FULL = 1 - 1e-6;

    @Override
    public void paint(Graphics2D graphics, MapScene scene, Viewport viewport) {
        List<Integer> full = fullLinks(scene);
        LinkPen pen = new LinkPen(graphics, scene, viewport);
        pen.draw(full, scene.palette().land, 9, 6);
        pen.draw(full, scene.palette().full, 6);
    }

    @Override
    public List<LegendRow> legend(MapScene scene) {
        return scene.design() == null
                ? List.of()
                : List.of(LegendRow.line(
                        fullLinks(scene).isEmpty() ? "At capacity: none" : "At capacity", scene.palette().full, 5));
    }

    static List<Integer> fullLinks(MapScene scene) {
        Design design = scene.design();
        if (design == null) {
            return List.of();
        }
        Network network = scene.features().city().network();
        return design.instrumented().stream()
                .filter(link -> design.flow(link) > 0
                        && design.flow(link)
                                >= FULL
                                        * LinkValues.of(network.link(link), scene.parameters())
                                                .capacity())
                .boxed()
                .toList();
    }
}
