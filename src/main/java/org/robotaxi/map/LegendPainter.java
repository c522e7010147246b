package org.robotaxi.map;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geotools.api.style.Rule;

/** Explains the layers that are showing, in the bottom left corner. */
final class LegendPainter implements Painter {
    private static final int WIDTH = 156;
    private static final int PADDING = 12;
    private static final int ROW = 17;
    private static final int SWATCH = 22;

    /** Draws itself on a baseline at y = 0. */
    private interface Row {
        void paint(Graphics2D graphics);
    }

    @Override
    public void paint(Graphics2D graphics, MapScene scene, Viewport viewport) {
        List<Row> rows = rows(scene);
        if (rows.isEmpty()) {
            return;
        }
        int height = rows.size() * ROW + 2 * PADDING - 6;
        int top = viewport.height() - Cards.INSET - height;
        Cards.paint(graphics, scene.palette(), Cards.INSET, top, WIDTH, height);
        graphics.translate(Cards.INSET + PADDING, top + PADDING + 9);
        for (Row row : rows) {
            row.paint(graphics);
            graphics.translate(0, ROW);
        }
    }

    private static List<Row> rows(MapScene scene) {
        Palette palette = scene.palette();
        List<Row> rows = new ArrayList<>();
        boolean flow = scene.showsDesignIn(MapLayer.FLOW);
        if (flow) {
            rows.add(graphics -> Cards.write(graphics, "Instrumented links", Cards.HEADING, palette.text, 0, 0));
            rows.add(graphics -> Cards.write(graphics, "Trips a day, each way", Cards.TEXT, palette.mutedText, 0, -2));
            List<Rule> rules = MapStyles.flow(scene.flowScale(), palette);
            for (int i = rules.size() - 1; i >= 0; i--) {
                rows.add(line(rules.get(i), label(scene.flowScale(), i), palette));
            }
        }
        if (scene.layers().contains(MapLayer.STREETS)) {
            rows.add(line(MapStyles.streets(palette).get(2), flow ? "Not instrumented" : "Streets", palette));
        }
        if (scene.showsDesignIn(MapLayer.HEATMAP)) {
            rows.add(graphics -> Cards.write(graphics, "Traffic density", Cards.HEADING, palette.text, 0, 4));
            rows.add(graphics -> paintHeat(graphics, palette));
        }
        return rows;
    }

    static String label(FlowScale scale, int flowClass) {
        List<Double> breaks = scale.breaks();
        if (breaks.isEmpty()) {
            return "Up to 1";
        }
        if (flowClass == 0) {
            return String.format(Locale.US, "Under %,.0f", breaks.get(0));
        }
        return flowClass == breaks.size()
                ? String.format(Locale.US, "%,.0f or more", breaks.get(flowClass - 1))
                : String.format(Locale.US, "%,.0f – %,.0f", breaks.get(flowClass - 1), breaks.get(flowClass));
    }

    private static Row line(Rule rule, String label, Palette palette) {
        return graphics -> {
            graphics.setColor(MapStyles.colour(rule));
            graphics.setStroke(
                    new BasicStroke((float) MapStyles.width(rule), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(new Line2D.Double(2, -4, SWATCH, -4));
            Cards.write(graphics, label, Cards.TEXT, palette.text, SWATCH + 10, 0);
        };
    }

    private static void paintHeat(Graphics2D graphics, Palette palette) {
        int left = Cards.width(graphics, "Low", Cards.TEXT) + 6;
        int right = WIDTH - 2 * PADDING - Cards.width(graphics, "High", Cards.TEXT) - 6;
        Cards.write(graphics, "Low", Cards.TEXT, palette.mutedText, 0, 2);
        Cards.write(graphics, "High", Cards.TEXT, palette.mutedText, right + 6, 2);
        for (int x = left; x < right; x++) {
            graphics.setColor(palette.heat.colour((x - left + 1.0) / (right - left)));
            graphics.fillRect(x, -6, 1, 8);
        }
    }
}
