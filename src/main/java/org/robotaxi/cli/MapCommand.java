package org.robotaxi.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.concurrent.Callable;
import org.robotaxi.export.MapSheet;
import org.robotaxi.map.CityFeatures;
import org.robotaxi.map.MapLayer;
import org.robotaxi.map.MapScene;
import org.robotaxi.model.Result;
import org.robotaxi.model.Scenario;
import org.robotaxi.store.Scenarios;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws a result as a sheet for a report. */
@Command(name = "map", description = "Draw a result as PNG, SVG, PDF or GeoTIFF.", sortOptions = false)
final class MapCommand implements Callable<Integer> {
    /** What the map shows of the design. */
    enum Layer {
        NETWORK,
        FLOW
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "RESULT", description = "A result folder or a saved scenario.")
    private Path source = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .png, .svg, .pdf or .tif file.")
    private Path out = Path.of("");

    @Option(
            names = "--layer",
            paramLabel = "network|flow",
            description = "The instrumented links in one colour, or by their flow (the default).")
    private Layer layer = Layer.FLOW;

    @Mixin
    private ImageFlags imageFlags = new ImageFlags();

    MapCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    CommandLine commandLine() {
        return new CommandLine(this).registerConverter(Layer.class, text -> FlagValues.choice(text, Layer.class));
    }

    @Override
    public Integer call() {
        imageFlags.check(out);
        Scenario scenario = Scenarios.open(source);
        Result result = scenario.result();
        MapScene scene = MapScene.of(new CityFeatures(result.city()))
                .withResult(result)
                .withLayers(
                        layer == Layer.FLOW
                                ? MapLayer.usual()
                                : EnumSet.of(
                                        MapLayer.LAND,
                                        MapLayer.STREETS,
                                        MapLayer.RULES,
                                        MapLayer.INSTRUMENTED,
                                        MapLayer.NAMES));
        imageFlags.write(new MapSheet(imageFlags.title(scenario.name()), scene, null, result), out);
        terminal.result("Written to " + out);
        return Main.DONE;
    }
}
