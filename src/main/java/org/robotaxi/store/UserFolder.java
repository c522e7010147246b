package org.robotaxi.store;

import java.nio.file.Path;
import java.util.Map;

/** Where the program keeps what it remembers for one user. */
public final class UserFolder {
    private UserFolder() {}

    /** The platform's usual folder, unless the property {@code robotaxi.state} names another. It may not exist yet. */
    public static Path locate() {
        String chosen = System.getProperty("robotaxi.state", "");
        return chosen.isEmpty()
                ? usual(
                        System.getProperty("os.name", ""),
                        System.getenv(),
                        Path.of(System.getProperty("user.home", ".")))
                : Path.of(chosen);
    }

    static Path usual(String system, Map<String, String> environment, Path home) {
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Robotaxi Planner");
        }
        boolean windows = system.startsWith("Windows");
        Path named = Path.of(environment.getOrDefault(windows ? "LOCALAPPDATA" : "XDG_STATE_HOME", ""));
        Path base = named.isAbsolute() ? named : home.resolve(windows ? "AppData/Local" : ".local/state");
        return base.resolve(windows ? "Robotaxi Planner" : "robotaxi-planner");
    }
}
