package org.robotaxi.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.robotaxi.model.BadInputException;
import org.robotaxi.model.City;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Parameters;
import org.robotaxi.model.Result;
import org.robotaxi.model.Setting;
import org.robotaxi.model.Solution;
import org.robotaxi.study.PointKey.Role;

class StudyFolderTest {
    private static final PointKey REFERENCE = PointKey.of(Role.REFERENCE);

    @TempDir
    Path folder;

    private Study open() {
        return Village.open(folder, StudyKind.BUDGETS);
    }

    @Test
    void aCancelledSolveIsNotStoredAndAResumeDoesOnlyTheRest() {
        Study study = open();
        AtomicInteger started = new AtomicInteger();
        boolean finished = StudyRunner.run(study, Shard.WHOLE, new StudyListener() {
            @Override
            public void onStart(PointKey key) {
                started.incrementAndGet();
            }

            @Override
            public boolean isCancelled() {
                return started.get() == 4;
            }
        });
        assertThat(finished).isFalse();
        assertThat(open().points()).hasSize(3).isEqualTo(study.points());
        assertThat(Village.run(open(), Shard.WHOLE)).hasSize(7);
        assertThat(Village.run(Study.load(folder), Shard.WHOLE)).isEmpty();
    }

    @Test
    void aDamagedPointIsRedoneAndSoIsWhatRestsOnIt() throws IOException {
        Village.complete(open());
        StudyFolder files = new StudyFolder(folder);
        PointKey cut = new PointKey(Role.CELL, null, 0, 0);
        PointKey swapped = new PointKey(Role.CELL, null, 1, 1);
        Files.copy(files.file(cut), files.file(swapped), StandardCopyOption.REPLACE_EXISTING);
        Files.write(files.file(cut), Arrays.copyOf(Files.readAllBytes(files.file(cut)), 300));
        Files.writeString(folder.resolve("city.robotaxi"), "");
        Study damaged = open();
        assertThat(damaged.notes()).singleElement().asString().contains("solved again: 2.");
        assertThat(Village.run(damaged, Shard.WHOLE)).containsExactlyInAnyOrder(cut, swapped);
        assertThat(Study.load(folder).isComplete()).isTrue();
        Files.writeString(files.file(REFERENCE), "");
        assertThat(Village.run(open(), Shard.WHOLE)).hasSize(10);
    }

    @Test
    void shardsSideBySideAgreeAndLeaveNothingToDo() {
        List<CompletableFuture<Study>> shards = IntStream.rangeClosed(1, 4)
                .mapToObj(index -> CompletableFuture.supplyAsync(
                        () -> {
                            Study study = open();
                            Village.run(study, new Shard(index, 4));
                            return study;
                        },
                        work -> new Thread(work).start()))
                .toList();
        assertThat(shards.stream()
                        .map(shard -> shard.join().stored(REFERENCE).solution())
                        .distinct())
                .hasSize(1);
        assertThat(open().isComplete()).isTrue();
    }

    @Test
    void aPointKeepsItsEmptyTrips() {
        Parameters balanced = Village.PARAMETERS.withRebalancing(true);
        Village.run(Study.open(folder, Village.CITY, balanced, Village.options(StudyKind.BUDGETS)), new Shard(1, 4));
        Result stored = Study.load(folder).stored(REFERENCE);
        assertThat(stored.parameters().rebalancing()).isTrue();
        assertThat(stored.design().empty().trips()).isGreaterThan(90);
    }

    @Test
    void theFirstAnswerToBeStoredStands() {
        Study slow = open();
        Study quick = open();
        Village.run(quick, new Shard(1, 4));
        Result first = quick.stored(REFERENCE);
        Solution other = new Solution(first.design(), 1e9, 1e9, Solution.Status.TIME_LIMIT, 1, List.of());
        Point kept = slow.store(slow.syllabus().task(REFERENCE), new Result(first.city(), first.parameters(), other));
        assertThat(kept.bound()).isEqualTo(first.solution().bound());
    }

    @Test
    void shardsSplitTheTasksWhateverTheirNumber() {
        for (StudyKind kind : StudyKind.values()) {
            List<Task> tasks = new Syllabus(Village.CITY, Village.PARAMETERS, Village.options(kind)).tasks();
            for (int count = 1; count < 40; count++) {
                List<Task> all = new ArrayList<>();
                for (int index = 1; index <= count; index++) {
                    all.addAll(new Shard(index, count).of(tasks));
                }
                assertThat(all).isEqualTo(tasks);
            }
        }
    }

    @Test
    void otherInputsAreRefusedByName() throws IOException {
        open();
        StudyOptions options = Village.options(StudyKind.BUDGETS);
        City other = Village.withDays(List.of(List.of(new PairDemand(0, 2, 1))));
        Parameters longer = Village.PARAMETERS.with(Setting.DETOUR, 0.5);
        assertThatThrownBy(() -> Study.open(folder, other, longer, options.withGrid(4)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("other trips", "detour 0.2, not 0.5", "grid 3, not 4");
        assertThatThrownBy(() -> Village.open(folder, StudyKind.DAYS)).hasMessageContaining("it is a budgets study");
        StudyOptions elsewhere = options.withSolve(options.solve().withThreads(7));
        assertThat(Study.open(folder, Village.CITY, Village.PARAMETERS, elsewhere)
                        .notes())
                .isEmpty();

        Path manifest = folder.resolve("study.json");
        String text = Files.readString(manifest);
        Files.writeString(manifest, text.replace("\"0.2\"", "\"0.5\""));
        assertThatThrownBy(this::open).hasMessageContaining("damaged or was edited");
        Files.writeString(manifest, text.replace("\"format_version\" : 1", "\"format_version\" : 2"));
        assertThatThrownBy(this::open).hasMessageContaining("newer");
        Files.delete(manifest);
        assertThatThrownBy(this::open).hasMessageContaining("holds other files");
    }

    @Test
    void aStudyOfTheFirstFormatOpensAndResumes() throws IOException {
        Path fixture = Path.of("src/test/resources/studies/version-1");
        try (Stream<Path> files = Files.walk(fixture)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(fixture.relativize(file)));
            }
        }
        Study study = Study.load(folder);
        assertThat(study.notes()).isEmpty();
        assertThat(study.points()).hasSize(3);
        assertThat(study.result(study.points().get(0)).design().figures().profit())
                .isCloseTo(39.12, within(0.01));
        Study resumed = Study.open(folder, study.city(), study.parameters(), study.options());
        assertThat(Village.run(resumed, Shard.WHOLE)).hasSize(2);
    }
}
