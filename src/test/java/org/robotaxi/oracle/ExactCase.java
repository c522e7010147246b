package org.robotaxi.oracle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.robotaxi.SharedData;
import org.robotaxi.input.CityReader;
import org.robotaxi.input.CitySource;
import org.robotaxi.model.City;
import org.robotaxi.model.DrivingSide;
import org.robotaxi.model.FareRule;
import org.robotaxi.model.Parameters;
import org.robotaxi.model.Setting;

/** One of the small benchmark cities, with the answers that HiGHS found over all its routes. */
public record ExactCase(Instance instance, Optimum optimum) {
    public static final int COUNT = 15;

    /** Takes a number from 1 to {@link #COUNT}. Skips the calling test where the benchmarks are absent. */
    public static ExactCase read(int number) throws IOException {
        Path folder = SharedData.path(String.format(Locale.ROOT, "benchmarks/exact/case-%03d", number));
        JsonNode expected =
                new ObjectMapper().readTree(folder.resolve("expected.json").toFile());
        City city = CityReader.read(CitySource.of(folder));
        Parameters parameters = Parameters.defaults(city);
        String[] words = expected.get("flags").asText().toUpperCase(Locale.ROOT).split(" ");
        for (int i = 0; i < words.length; i += 2) {
            String name = words[i].substring(2).replace('-', '_');
            parameters = switch (name) {
                case "FARE" -> parameters.withFareRule(FareRule.valueOf(words[i + 1]));
                case "DRIVING_SIDE" -> parameters.withDrivingSide(DrivingSide.valueOf(words[i + 1]));
                default -> parameters.with(Setting.valueOf(name), Double.parseDouble(words[i + 1]));
            };
        }
        return new ExactCase(
                new Instance(city, parameters),
                new Optimum(
                        expected.get("optimum").asDouble(),
                        expected.get("lp_optimum").asDouble()));
    }
}
