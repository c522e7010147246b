package org.robotaxi.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.concurrent.CompletableFuture;

/** OR-Tools' native libraries, which start loading in the background when this class is first used. */
final class Natives {
    private static final CompletableFuture<Void> LOADED =
            CompletableFuture.runAsync(Loader::loadNativeLibraries, Crew.THREADS);

    private Natives() {}

    /** Returns at once: initialising the class is all it takes. */
    static void load() {}

    /** An empty model, which the caller must delete. Waits for the libraries. */
    static MPSolver model(String solver) {
        Crew.join(LOADED);
        MPSolver model = MPSolver.createSolver(solver);
        if (model == null) {
            throw new IllegalStateException("This build of OR-Tools lacks " + solver);
        }
        return model;
    }
}
