package org.robotaxi.map;

import java.awt.Graphics2D;
import java.util.List;
import org.robotaxi.model.Design;

/** Draws the instrumented links, coloured and sized by flow, with their directions once there is room. */
final class FlowPainter implements Painter {
    private static final double ARROWS_BELOW_METRES_PER_PIXEL = 2.6;

    private final Memo<StyledLines> lines = new Memo<>();

    @Override
    public void paint(Graphics2D graphics, MapScene scene, Viewport viewport) {
        Design design = scene.design();
        if (design == null) {
            return;
        }
        lines.get(
                        List.of(scene.features(), design, scene.flowScale(), scene.palette()),
                        () -> new StyledLines(
                                scene.features().instrumented(design),
                                MapStyles.flow(scene.flowScale(), scene.palette())))
                .paint(graphics, viewport, viewport.metresPerPixel() < ARROWS_BELOW_METRES_PER_PIXEL);
    }
}
