package org.robotaxi.ui.about;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What the About box says.
 *
 * @param noticesFile written by the build, from the libraries that it used
 */
record About(String version, Path noticesFile) {
    static final List<Credit> CREDITS = List.of(
            new Credit(
                    "Method",
                    "The model is from Li and Zardini, “Where Should Robotaxis Operate?” (arXiv:2602.19341)."),
            new Credit(
                    "Streets",
                    "Map data from OpenStreetMap is © OpenStreetMap contributors, under the Open Database License"
                            + " (openstreetmap.org/copyright)."),
            new Credit(
                    "Trips",
                    "New York’s trip records and taxi zones are published by the New York City Taxi and Limousine"
                            + " Commission (TLC)."),
            new Credit("Sample", "The sample city is synthetic, and holds no data from either source."));

    record Credit(String subject, String text) {}

    static About thisBuild() {
        String version = About.class.getPackage().getImplementationVersion();
        return new About(
                version == null ? "Development build" : "Version " + version,
                Path.of(System.getProperty("robotaxi.notices", "THIRD-PARTY-NOTICES.txt")));
    }

    /** The lines of the notices or, if they cannot be read, of an explanation. */
    List<String> notices() {
        try {
            return Files.readAllLines(noticesFile);
        } catch (IOException e) {
            return List.of(
                    "The notices could not be read from " + noticesFile + ".",
                    "Install the application again, or start it with its launcher.");
        }
    }
}
