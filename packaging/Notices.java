import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the third-party notices for a class path: each jar and each Maven artifact inside one, under the component
 * that {@code components.txt} gives it, then the licence files that the jars carry, then the standard licences.
 *
 * <p>Arguments: {@code --strict} to fail on an artifact that has no component, the folder of {@code components.txt}, a
 * file that holds the class path, and the file to write.
 */
final class Notices {
    private static final Pattern LICENCE_FILE =
            Pattern.compile("(?i)(.*/)?[^/]*(licen[sc]e|notice|_lic)[^/.]*(\\.txt|\\.md)?");
    private static final String RULE = "=".repeat(80);

    /** A paragraph of components.txt, and the artifacts that its first line matches. */
    private record Component(Pattern pattern, String text, Set<String> artifacts) {}

    private final List<Component> components = new ArrayList<>();
    private final Set<String> unknown = new TreeSet<>();
    /** From a text to the files that hold it. */
    private final Map<String, List<String>> carried = new LinkedHashMap<>();

    public static void main(String[] arguments) throws IOException {
        List<String> args = new ArrayList<>(List.of(arguments));
        boolean strict = args.remove("--strict");
        Path folder = Path.of(args.get(0));
        Notices notices = new Notices(folder.resolve("components.txt"));
        for (String jar : Files.readString(Path.of(args.get(1))).strip().split(File.pathSeparator)) {
            notices.add(Path.of(jar));
        }
        if (strict && !notices.unknown.isEmpty()) {
            System.err.println("Add the licence of " + notices.unknown + " to " + folder.resolve("components.txt"));
            System.exit(1);
        }
        Files.writeString(Path.of(args.get(2)), notices.text(folder));
    }

    private Notices(Path list) throws IOException {
        for (String paragraph : read(list).split("\n\n")) {
            if (!paragraph.startsWith("#")) {
                String[] parts = paragraph.split("\n", 2);
                components.add(new Component(Pattern.compile(parts[0]), parts[1], new TreeSet<>()));
            }
        }
    }

    private void add(Path jar) throws IOException {
        // A Maven repository keeps a jar in ARTIFACT/VERSION.
        Path version = jar.getParent();
        String artifact = version.getParent().getFileName().toString();
        file(artifact, version.getFileName().toString());
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                try (InputStream in = zip.getInputStream(entry)) {
                    if (name.startsWith("META-INF/maven/") && name.endsWith("/pom.properties")) {
                        Properties pom = new Properties();
                        pom.load(in);
                        file(pom.getProperty("artifactId"), pom.getProperty("version"));
                    } else if (LICENCE_FILE.matcher(name).matches()) {
                        carried.computeIfAbsent(tidy(in.readAllBytes()), text -> new ArrayList<>())
                                .add(artifact + ": " + name);
                    }
                }
            }
        }
    }

    private void file(String artifact, String version) {
        Optional<Component> owner = components.stream()
                .filter(component -> component.pattern().matcher(artifact).matches())
                .findFirst();
        owner.map(Component::artifacts).orElse(unknown).add(artifact + " " + version);
    }

    private String text(Path folder) throws IOException {
        StringBuilder out = new StringBuilder(read(folder.resolve("preface.txt")));
        section(out, "Components", "");
        for (Component component : components) {
            if (!component.artifacts().isEmpty()) {
                out.append(component.text().replace("\n", "\n  ")).append('\n');
                component.artifacts().forEach(artifact -> out.append("    - " + artifact + "\n"));
                out.append('\n');
            }
        }
        if (!unknown.isEmpty()) {
            section(out, "Libraries whose licence is not recorded", String.join("\n", unknown));
        }
        carried.forEach((text, files) -> section(out, String.join("\n", files), text));
        try (Stream<Path> licences = Files.list(folder.resolve("licences"))) {
            for (Path licence : licences.sorted().toList()) {
                section(out, licence.getFileName().toString().replace(".txt", ""), read(licence));
            }
        }
        return out.append('\n').toString();
    }

    private static void section(StringBuilder out, String title, String text) {
        out.append(String.join("\n", "", "", RULE, title, RULE, "", text));
    }

    private static String read(Path file) throws IOException {
        return tidy(Files.readAllBytes(file));
    }

    private static String tidy(byte[] text) {
        return new String(text, StandardCharsets.UTF_8)
                .replaceAll("[\r\f]", "")
                .stripTrailing();
    }
}
