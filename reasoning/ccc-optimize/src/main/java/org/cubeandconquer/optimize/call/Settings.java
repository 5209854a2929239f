package org.cubeandconquer.optimize.call;

import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;
import org.cubeandconquer.api.IncrementalSolver;
import org.jspecify.annotations.Nullable;

/** What the builder of an optimiser was told. */
public record Settings(
    int threads,
    ThreadFactory threadFactory,
    long seed,
    Supplier<? extends IncrementalSolver> solvers,
    @Nullable Supplier<? extends IncrementalSolver> engine,
    @Nullable Supplier<? extends IncrementalSolver> verifier) {}
