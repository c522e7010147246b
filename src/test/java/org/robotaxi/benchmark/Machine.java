package org.robotaxi.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What the operating system tells of the hardware and of a process. Only Linux tells all of it. */
final class Machine {
    private Machine() {}

    static String description() {
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        return Text.format(
                "%d cores of %s, %.0f GiB of memory, %s, %s %s",
                Runtime.getRuntime().availableProcessors(),
                field("/proc/cpuinfo", "model name").orElse(system.getArch()),
                system.getTotalMemorySize() / (double) (1 << 30),
                system.getName(),
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"));
    }

    /** The most memory that the process has held so far; NaN once it has ended. */
    static double peakMegabytes(long pid) {
        return field("/proc/" + pid + "/status", "VmHWM")
                .map(kibibytes -> Long.parseLong(kibibytes.split(" ")[0]) * 1024 / 1e6)
                .orElse(Double.NaN);
    }

    private static Optional<String> field(String file, String name) {
        try {
            return Files.readAllLines(Path.of(file)).stream()
                    .filter(line -> line.startsWith(name))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
