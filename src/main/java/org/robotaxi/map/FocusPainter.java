package org.robotaxi.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.robotaxi.model.PairService;
import org.robotaxi.model.Zone;

/** Brings a trace forward by veiling the rest of the map, and outlines the selected links. */
final class FocusPainter implements Painter {
    private static final double LARGEST_PIE = 13;

    private final LinkValuePainter routes =
            new LinkValuePainter("Selected trips", "Trips a day, each way", FocusPainter::flows);

    private static LinkValuePainter.@Nullable Values flows(MapScene scene) {
        Trace trace = scene.focus().trace();
        Map<Integer, Double> flows = trace == null ? Map.of() : trace.flows();
        return flows.isEmpty()
                ? null
                : new LinkValuePainter.Values(
                        flows, FlowScale.upTo(Collections.max(flows.values())), scene.palette().trace);
    }

    @Override
    public void paint(Graphics2D graphics, MapScene scene, Viewport viewport) {
        Palette palette = scene.palette();
        Trace trace = scene.focus().trace();
        if (trace != null) {
            graphics.setColor(palette.veil);
            graphics.fillRect(0, 0, viewport.width(), viewport.height());
            routes.paint(graphics, scene, viewport);
            if (trace.origin() != null) {
                paintOrigin(graphics, scene, viewport, trace.origin());
                paintDestinations(graphics, scene, viewport, trace);
            }
        }
        LinkPen pen = new LinkPen(graphics, scene, viewport);
        double width = scene.focus().links().size() <= 2 ? Math.max(4, 4 / StyledLines.widthFactor(viewport)) : 3.6;
        pen.draw(scene.focus().links(), palette.selectionEdge, 1.6 * width, 4);
        pen.draw(scene.focus().links(), palette.selection, width, 4);
    }

    @Override
    public List<LegendRow> legend(MapScene scene) {
        Palette palette = scene.palette();
        Trace trace = scene.focus().trace();
        List<LegendRow> rows = new ArrayList<>(routes.legend(scene));
        if (trace != null && trace.origin() != null) {
            rows.add((graphics, colours) ->
                    Cards.write(graphics, "Destinations, by trips", Cards.HEADING, colours.text, 0, 2));
            rows.add(LegendRow.symbol("Served", graphics -> pie(graphics, palette, new Point2D.Double(), 5.5, 1)));
            rows.add(LegendRow.symbol("Not served", graphics -> pie(graphics, palette, new Point2D.Double(), 5.5, 0)));
        }
        if (!scene.focus().links().isEmpty()) {
            rows.add(LegendRow.line("Selected", palette.selection, 4));
        }
        return rows;
    }

    private static void paintOrigin(Graphics2D graphics, MapScene scene, Viewport viewport, Zone origin) {
        Color tint = scene.palette().selection;
        for (Places.Place place : scene.features().places().all()) {
            if (place.zone().node() == origin.node()) {
                Shape outline = ZonePainter.outline(place, viewport);
                graphics.setColor(new Color(tint.getRed(), tint.getGreen(), tint.getBlue(), 80));
                graphics.fill(outline);
                graphics.setColor(scene.palette().text);
                graphics.setStroke(LinkPen.round(1.4));
                graphics.draw(outline);
            }
        }
    }

    private static void paintDestinations(Graphics2D graphics, MapScene scene, Viewport viewport, Trace trace) {
        List<PairService> pairs = trace.pairs().stream()
                .sorted(Comparator.comparingDouble(pair -> -pair.demand().trips()))
                .toList();
        double largest = LARGEST_PIE * Math.max(0.8, Math.min(1.6, StyledLines.widthFactor(viewport)));
        for (PairService pair : pairs) {
            double trips = pair.demand().trips();
            Coordinate node = scene.features().point(pair.demand().destination());
            Point2D at = viewport.toScreen().transform(new Point2D.Double(node.x, node.y), null);
            double radius = Math.max(
                    3, largest * Math.sqrt(trips / pairs.get(0).demand().trips()));
            pie(graphics, scene.palette(), at, radius, pair.servedTrips() / trips);
        }
    }

    private static void pie(Graphics2D graphics, Palette palette, Point2D at, double radius, double served) {
        Ellipse2D disc = new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
        graphics.setColor(palette.unserved);
        graphics.fill(disc);
        graphics.setColor(palette.instrumented);
        graphics.fill(new Arc2D.Double(disc.getFrame(), 90, -360 * Math.min(1, served), Arc2D.PIE));
        graphics.setColor(palette.land);
        graphics.setStroke(new BasicStroke(1.2f));
        graphics.draw(disc);
    }
}
