package org.robotaxi.ui.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robotaxi.ui.session.Rehearsal.drain;

import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JobsTest {
    private final Rehearsal stage = new Rehearsal();
    private final Jobs jobs = stage.session.jobs();
    private final List<Object> done = new ArrayList<>();

    @Test
    void aJobShowsItsProgressUntilItHandsOverItsValue() {
        jobs.run(
                "Saving",
                "Not saved",
                progress -> {
                    progress.accept(0.5);
                    drain(stage.paced);
                    return jobs.running().get();
                },
                done::add);
        stage.settle();

        assertThat(done).containsExactly(new Jobs.Running("Saving", 0.5));
        assertThat(jobs.running().get()).isNull();
    }

    @Test
    void cancellingDropsOnlyTheJobThatIsShown() {
        jobs.run("First", "Failed", progress -> 1, done::add);
        jobs.run("Second", "Failed", progress -> 2, done::add);

        jobs.cancel();
        assertThat(jobs.running().get().activity()).isEqualTo("Second");
        stage.settle();

        assertThat(done).containsExactly(2);
        assertThat(stage.errors).isEmpty();
    }

    @Test
    void aFailureIsExplained() {
        jobs.run(
                "Saving",
                "Not saved",
                progress -> {
                    throw new AccessDeniedException("plan");
                },
                done::add);
        stage.settle();

        assertThat(stage.errors)
                .containsExactly("Not saved: You have no permission to use plan. Choose another file or folder.");
        assertThat(done).isEmpty();
    }
}
