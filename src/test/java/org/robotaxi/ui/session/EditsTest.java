package org.robotaxi.ui.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robotaxi.ui.session.Rehearsal.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.robotaxi.model.FareRule;
import org.robotaxi.model.LinkRule;
import org.robotaxi.model.Parameters;
import org.robotaxi.model.Setting;
import org.robotaxi.model.Solution.Status;

class EditsTest {
    private final Rehearsal stage = new Rehearsal().opened();
    private final Session session = stage.session;
    private final Edits edits = session.edits();
    private final Choices first = edits.choices().get();
    private final List<Parameters> solved = new ArrayList<>();

    @BeforeEach
    void recordSolves() {
        stage.designer = (parameters, listener) -> {
            solved.add(parameters);
            return solution(500, Status.WORK_DONE);
        };
    }

    @Test
    void aDragIsOneStepAndOneSolveOnRelease() {
        edits.preview(budget(2000));
        edits.preview(budget(1000));
        stage.settle();
        assertThat(solved).isEmpty();

        edits.commit();
        stage.settle();
        assertThat(solved).containsExactly(budget(1000).parameters());

        edits.undo();
        assertThat(edits.choices().get()).isEqualTo(first);
        assertThat(edits.canUndo().get()).isFalse();
    }

    @Test
    void aChangeCancelsTheSolveInHand() {
        List<Boolean> cancelled = new ArrayList<>();
        stage.designer = (parameters, listener) -> {
            edits.apply(budget(1000));
            cancelled.add(listener.isCancelled());
            return solution(500, Status.WORK_DONE);
        };

        edits.apply(budget(2000));
        stage.settle();

        assertThat(cancelled).containsExactly(true, false);
        assertThat(session.result().get().parameters()).isEqualTo(budget(1000).parameters());
    }

    @Test
    void nothingIsSolvedWhenThatIsOffOrTheProblemIsTheSame() {
        edits.apply(first);
        edits.apply(first.withVehicleDay(12));
        edits.solvesOnChange().set(false);
        edits.apply(budget(1000));
        stage.settle();

        assertThat(solved).isEmpty();
    }

    @Test
    void everyKindOfChangeIsUndoneAndRedone() {
        session.setParameters(first.parameters().withFareRule(FareRule.UPFRONT));
        session.setParameters(session.parameters().get().withLinkRules(Map.of(0, LinkRule.FORBIDDEN)));
        edits.apply(edits.choices().get().withEffort(first.effort().withTimeLimit(5)));
        Choices last = edits.choices().get();

        List.of(1, 2, 3).forEach(step -> edits.undo());
        assertThat(edits.choices().get()).isEqualTo(first);
        assertThat(session.parameters().get()).isEqualTo(first.parameters());
        List.of(1, 2, 3).forEach(step -> edits.redo());
        assertThat(edits.choices().get()).isEqualTo(last);

        edits.undo();
        edits.apply(budget(1));
        assertThat(edits.canRedo().get()).isFalse();
    }

    @Test
    void anotherCityStartsWithNothingToUndo() {
        edits.apply(budget(1000));

        stage.opened();

        assertThat(edits.canUndo().get()).isFalse();
    }

    private Choices budget(double dollars) {
        return first.withParameters(first.parameters().with(Setting.BUDGET, dollars));
    }
}
