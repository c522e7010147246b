package org.robotaxi.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.function.BiConsumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.style.PolygonSymbolizer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws land on water. A city without land polygons stays on the plain ground that the map starts with. */
final class LandPainter implements Painter {
    @Override
    public void paint(Graphics2D graphics, MapScene scene, Viewport viewport) {
        if (scene.features().land().isEmpty()) {
            return;
        }
        graphics.setColor(scene.palette().water);
        graphics.fillRect(0, 0, viewport.width(), viewport.height());

        // All shores first: the fills then hide the borders between pieces that touch.
        forEachVisible(scene, viewport, (outline, style) -> {
            float width = style.getStroke().getWidth().evaluate(null, Float.class);
            graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
            graphics.setColor(style.getStroke().getColor().evaluate(null, Color.class));
            graphics.draw(outline);
        });
        forEachVisible(scene, viewport, (outline, style) -> {
            graphics.setColor(style.getFill().getColor().evaluate(null, Color.class));
            graphics.fill(outline);
        });
    }

    private static void forEachVisible(MapScene scene, Viewport viewport, BiConsumer<Shape, PolygonSymbolizer> draw) {
        PolygonSymbolizer city = MapStyles.land(scene.palette(), true);
        PolygonSymbolizer around = MapStyles.land(scene.palette(), false);
        Envelope visible = viewport.bounds(1);
        for (SimpleFeature feature : scene.features().land()) {
            Geometry area = (Geometry) feature.getDefaultGeometry();
            if (visible.intersects(area.getEnvelopeInternal())) {
                draw.accept(viewport.outline(area), (Boolean) feature.getAttribute(Schema.HAS_STREETS) ? city : around);
            }
        }
    }
}
