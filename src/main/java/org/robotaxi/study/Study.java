package org.robotaxi.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.robotaxi.model.BadInputException;
import org.robotaxi.model.City;
import org.robotaxi.model.Design;
import org.robotaxi.model.Parameters;
import org.robotaxi.model.Result;
import org.robotaxi.model.Solution;
import org.robotaxi.store.PointFile;
import org.robotaxi.store.SavedWork;

/**
 * A study in its folder, with the points that have been solved. One thread may run it while others read it. Points
 * that other processes add are seen when it is opened or run.
 */
public final class Study {
    /** What is kept in memory of a point. */
    private record Known(Point point, String id, @Nullable LinkUse links) {}

    private final StudyFolder folder;
    private final City city;
    private final StudyOptions options;
    private final Syllabus syllabus;
    private final String fingerprint;
    private final Map<PointKey, Known> known = new ConcurrentHashMap<>();
    private final List<String> notes = new ArrayList<>();

    private Study(StudyFolder folder, City city, StudyOptions options, Syllabus syllabus, Manifest manifest) {
        this.folder = folder;
        this.city = city;
        this.options = options;
        this.syllabus = syllabus;
        fingerprint = manifest.fingerprint();
        int unusable = 0;
        for (Task task : syllabus.tasks()) {
            boolean present = Files.exists(folder.file(task.key()));
            unusable += present && !isDone(task) ? 1 : 0;
        }
        if (unusable > 0) {
            notes.add("Stored points that are damaged, or rest on one that is, and must be solved again: " + unusable
                    + ".");
        }
        if (kind() == StudyKind.LEFT_TURNS && city.demand().byDay().size() < 2) {
            notes.add(
                    "The trips cover one day, so each box plot has one value. Trips with dates show how days differ.");
        }
    }

    /**
     * Begins a study, or resumes the one in the folder. What the study varies is ignored in the parameters.
     *
     * @throws BadInputException as {@link #mostSeconds} does, or if the folder holds anything but this study
     */
    public static Study open(Path path, City city, Parameters parameters, StudyOptions options) {
        Syllabus syllabus = new Syllabus(city, parameters, options);
        StudyFolder folder = new StudyFolder(path);
        Manifest manifest = folder.claim(Manifest.of(city, syllabus.parameters(), options));
        folder.keepCity(city, syllabus.parameters());
        return new Study(folder, city, options, syllabus, manifest);
    }

    /**
     * Opens a study with the city and options that its folder holds.
     *
     * @throws BadInputException if it holds none, or they are damaged
     */
    public static Study load(Path path) {
        StudyFolder folder = new StudyFolder(path);
        Manifest manifest = folder.manifest();
        StudyOptions options = manifest.options();
        SavedWork stored = folder.readCity();
        City city = stored.result().city();
        Syllabus syllabus = new Syllabus(city, stored.parameters(), options);
        if (!manifest.differences(Manifest.of(city, syllabus.parameters(), options))
                .isEmpty()) {
            throw new BadInputException(path.resolve(StudyFolder.CITY) + ": it was changed after the study began."
                    + " Run the study again on its own city, which restores this file.");
        }
        return new Study(folder, city, options, syllabus, manifest);
    }

    public static boolean isStudy(Path path) {
        return new StudyFolder(path).hasManifest();
    }

    /**
     * The sum of the solves' time limits.
     *
     * @throws BadInputException if the city has no trips, or too few days for this kind of study
     */
    public static double mostSeconds(City city, Parameters parameters, StudyOptions options) {
        return options.seconds()
                * new Syllabus(city, parameters, options)
                        .tasks().stream().mapToDouble(Task::effort).sum();
    }

    /** A name that is the same for the same inputs, such as {@code days-3fa91c02}. Fails as {@link #mostSeconds} does. */
    public static String folderName(City city, Parameters parameters, StudyOptions options) {
        Manifest manifest = Manifest.of(city, new Syllabus(city, parameters, options).parameters(), options);
        return options.kind().word() + "-" + manifest.fingerprint().substring(0, 8);
    }

    public Path folder() {
        return folder.path();
    }

    public City city() {
        return city;
    }

    /** What all points have in common: the limits that the study varies are lifted. */
    public Parameters parameters() {
        return syllabus.parameters();
    }

    public StudyOptions options() {
        return options;
    }

    public StudyKind kind() {
        return options.kind();
    }

    /** Sentences for the user about the study as it was opened. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public int plannedCount() {
        return syllabus.tasks().size();
    }

    public int solvedCount() {
        return known.size();
    }

    public boolean isComplete() {
        return solvedCount() == plannedCount();
    }

    /** By role, step and day. Where limits vary, profit never falls as one grows. */
    public List<Point> points() {
        List<Point> points = known.values().stream()
                .map(Known::point)
                .sorted(Comparator.comparing(Point::key, PointKey.ORDER))
                .toList();
        return kind() == StudyKind.DAYS ? points : Envelope.of(points);
    }

    /** The findings so far, a sentence each. */
    public List<String> headlines() {
        return switch (kind()) {
            case DAYS -> DaysStatistics.of(this).headlines();
            case BUDGETS -> BudgetStatistics.of(this).headlines();
            case LEFT_TURNS -> LeftTurnStatistics.of(this).headlines();
        };
    }

    /**
     * Reads a point's design from the folder.
     *
     * @throws BadInputException if its file has since been damaged or removed
     */
    public Result result(Point point) {
        Result own = stored(point.key());
        Design design = point.source().equals(point.key())
                ? own.design()
                : stored(point.source()).design();
        Solution solved = own.solution();
        return new Result(
                city,
                own.parameters(),
                new Solution(
                        design,
                        point.bound(),
                        Math.max(solved.lpBound(), point.bound()),
                        solved.status(),
                        solved.seconds(),
                        solved.warnings(),
                        solved.margins()));
    }

    /** Writes the CSV tables of the points so far, and returns the main one. */
    public Path writeTables() {
        return new StudyTables(this).write();
    }

    Syllabus syllabus() {
        return syllabus;
    }

    /** Of a point of the days study that is not a routing. */
    LinkUse linkUse(Point point) {
        return Objects.requireNonNull(
                Objects.requireNonNull(known.get(point.key())).links());
    }

    /** Looks in the folder for a point that is not known yet. */
    boolean isDone(Task task) {
        if (!known.containsKey(task.key()) && (task.basis() == null || isDone(syllabus.task(task.basis())))) {
            PointFile file = folder.read(task.key(), question(task), city);
            if (file != null) {
                remember(task, file);
            }
        }
        return known.containsKey(task.key());
    }

    /** The result of a point that is done, as its own solve left it. */
    Result stored(PointKey key) {
        PointFile file = folder.read(key, question(syllabus.task(key)), city);
        if (file == null || !file.id().equals(id(key))) {
            throw new BadInputException(
                    folder.file(key)
                            + ": it was damaged, replaced or removed while the study was open. Run the study again to mend it.");
        }
        return file.result();
    }

    /** Returns the point that stands, which is another process's if that was first. */
    Point store(Task task, Result result) {
        return remember(
                task,
                folder.store(
                        task.key(),
                        new PointFile(question(task), UUID.randomUUID().toString(), result)));
    }

    private Point remember(Task task, PointFile file) {
        Point point = Point.of(task.key(), file.result());
        LinkUse links = kind() == StudyKind.DAYS && task.basis() == null
                ? new LinkUse(file.result().design(), city.network().linkCount())
                : null;
        known.put(task.key(), new Known(point, file.id(), links));
        return point;
    }

    /** It names the very answer that the task rests on, so a point is not kept once its basis has been solved anew. */
    private String question(Task task) {
        return fingerprint + " " + task.key().name() + (task.basis() == null ? "" : " " + id(task.basis()));
    }

    private String id(PointKey key) {
        return Objects.requireNonNull(known.get(key)).id();
    }
}
