package org.cubeandconquer.engine.run;

import java.util.concurrent.ThreadFactory;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.DirectionProvider;
import org.cubeandconquer.api.spi.LookaheadProvider;
import org.cubeandconquer.api.spi.QueueTransport;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.api.spi.SplitProvider;
import org.jspecify.annotations.Nullable;

/** The configuration of a run. A provider is looked up only when it is asked for. */
public interface Parts {
  int threads();

  @Nullable ThreadFactory threadFactory();

  @Nullable RunListener listener();

  /** Returns the most bytes that the heap may hold, or {@link Long#MAX_VALUE}. */
  long memoryLimit();

  Tuning tuning();

  Part<CdclProvider> cdcl();

  Part<Simplifier> simplifier();

  Part<LookaheadProvider> lookahead();

  Part<SplitProvider> split();

  Part<DirectionProvider> direction(Splitting splitting);

  Part<CutoffProvider> cutoff(Splitting splitting);

  Part<QueueTransport> queue();
}
