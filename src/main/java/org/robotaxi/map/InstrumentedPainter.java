package org.robotaxi.map;

import java.awt.Graphics2D;
import java.util.List;
import org.robotaxi.model.Design;

/** Draws the instrumented links in one colour, which shows the network's extent better than flow does. */
final class InstrumentedPainter implements Painter {
    private static final double WIDTH = 2.8;

    @Override
    public void paint(Graphics2D graphics, MapScene scene, Viewport viewport) {
        Design design = scene.design();
        if (design != null) {
            new LinkPen(graphics, scene, viewport)
                    .draw(design.instrumented().stream().boxed().toList(), scene.palette().instrumented, WIDTH);
        }
    }

    @Override
    public List<LegendRow> legend(MapScene scene) {
        return scene.showsDesignIn(MapLayer.INSTRUMENTED)
                ? List.of(LegendRow.line("Instrumented", scene.palette().instrumented, WIDTH))
                : List.of();
    }
}
