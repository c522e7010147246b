package org.robotaxi.ui.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import org.robotaxi.model.Result;
import org.robotaxi.store.SavedWork;
import org.robotaxi.store.ScenarioFile;
import org.robotaxi.store.Scenarios;
import org.robotaxi.ui.session.OpenCity;
import org.robotaxi.ui.session.Session;

/** The session's work as a document: its file, whether it is saved, and the asking before it is lost. */
final class OpenScenario {
    private final Session session;
    private final Questions questions;
    private final Consumer<Path> onSaved;
    private final ReadOnlyObjectWrapper<@Nullable Path> file = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyStringWrapper name = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();

    /** What the disk holds of this work; null for a city that was only read. */
    private @Nullable SavedWork stored;

    /** Whether the work is on no disk, changed or not: it was restored after a crash, or its file was deleted. */
    private boolean onlyCopy;

    OpenScenario(Session session, Questions questions, Consumer<Path> onSaved) {
        this.session = session;
        this.questions = questions;
        this.onSaved = onSaved;
        session.city().subscribe(this::begin);
        session.edits().choices().subscribe(choices -> review());
        session.result().subscribe(result -> review());
        session.guardOpening(this::whenSafe);
    }

    /** Holds the absolute path that Save writes to, or null if it must ask for one. */
    ReadOnlyObjectProperty<@Nullable Path> file() {
        return file.getReadOnlyProperty();
    }

    /** The scenario's name, or the city's until it has one. Empty while nothing is open. */
    ReadOnlyStringProperty name() {
        return name.getReadOnlyProperty();
    }

    /** False for a city whose parameters are untouched, because opening it again gives the same. */
    ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    /** Null until there is a design. */
    @Nullable
    SavedWork work() {
        Result result = session.result().get();
        return result == null ? null : session.edits().choices().get().savedWith(result);
    }

    void save() {
        save(() -> {});
    }

    void saveAs() {
        chooseFile().ifPresent(target -> write(target, () -> {}));
    }

    /** Runs an action that ends the open work, unless the user cancels or the work fails to be saved. */
    void whenSafe(Runnable action) {
        Questions.Answer answer = unsaved.get() ? questions.saveChanges(name.get()) : Questions.Answer.DISCARD;
        if (answer == Questions.Answer.KEEP) {
            save(action);
        } else if (answer == Questions.Answer.DISCARD) {
            action.run();
        }
    }

    void moveTo(Path target) {
        file.set(target);
        name.set(Scenarios.name(target));
    }

    /** Marks the work as being in no file, and says where it belongs. */
    void detach(@Nullable Path home, String knownAs) {
        file.set(home);
        name.set(knownAs);
        onlyCopy = true;
        review();
    }

    /** A name that any system takes for a file. */
    String fileName() {
        return name.get().replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-");
    }

    private void save(Runnable then) {
        Optional.ofNullable(file.get()).or(this::chooseFile).ifPresent(target -> write(target, then));
    }

    /** The chooser has asked about replacing the file it was given, but not one with the extension added. */
    private Optional<Path> chooseFile() {
        return questions.fileToSave(fileName(), file.get()).flatMap(chosen -> {
            if (ScenarioFile.hasExtension(chosen)) {
                return Optional.of(chosen);
            }
            Path named = Path.of(chosen + ScenarioFile.EXTENSION);
            boolean free = !Files.exists(named)
                    || questions.confirm(
                            "Replace", "Replace “" + Scenarios.name(named) + "”?", named + " exists already.");
            return free ? Optional.of(named) : Optional.empty();
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The job reports its own failure.
    private void write(Path chosen, Runnable then) {
        SavedWork work = work();
        if (work == null) {
            return;
        }
        Path target = chosen.toAbsolutePath().normalize();
        OpenCity city = session.city().get();
        session.jobs()
                .run(
                        "Saving " + target.getFileName(),
                        target.getFileName() + " could not be saved",
                        progress -> {
                            ScenarioFile.write(work, target);
                            return target;
                        },
                        written -> {
                            if (Objects.equals(city, session.city().get())) {
                                stored = work;
                                onlyCopy = false;
                                moveTo(written);
                                review();
                            }
                            session.announce("Saved " + written);
                            onSaved.accept(written);
                            then.run();
                        });
    }

    private void begin(@Nullable OpenCity open) {
        if (open != null) {
            Result design = open.stored();
            Path source = open.source().toAbsolutePath().normalize();
            stored = design == null ? null : open.choices().savedWith(design);
            onlyCopy = false;
            file.set(design == null || Files.isDirectory(source) ? null : source);
            name.set(design == null ? open.city().name() : Scenarios.name(source));
            review();
        }
    }

    private void review() {
        SavedWork work = work();
        unsaved.set(work != null && (onlyCopy || (stored == null ? !session.isUntouched() : !work.equals(stored))));
    }
}
