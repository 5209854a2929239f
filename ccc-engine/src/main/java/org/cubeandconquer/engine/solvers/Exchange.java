package org.cubeandconquer.engine.solvers;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.Verification.Lemma;
import org.cubeandconquer.engine.run.RunLog;
import org.jspecify.annotations.Nullable;

/** Connects the CDCL solvers that share clauses: with each other, and with a journal. */
public final class Exchange {
  final List<ExchangePort> ports = new CopyOnWriteArrayList<>();
  final SharedLemmas lemmas = new SharedLemmas();
  final LemmaCounts learned = new LemmaCounts();

  /** The clauses of earlier starts, each as the cube of its literals. */
  final List<Cube> inherited;

  /** Makes a lemma of an inherited clause, if the run is verified. */
  final Function<int[], @Nullable Lemma> recall;

  /** Takes clauses of which the proof holds a copy that nobody will delete. */
  final @Nullable Consumer<Cube> journal;

  /** Set before any thread runs, if a searcher takes part. */
  @Nullable SearcherPort searcher;

  /** Makes the exchange of a run without a journal. */
  public Exchange() {
    this(List.of(), clause -> null, null);
  }

  public Exchange(
      List<Cube> inherited,
      Function<int[], @Nullable Lemma> recall,
      @Nullable Consumer<Cube> journal) {
    this.recall = recall;
    this.inherited = inherited;
    this.journal = journal;
  }

  ExchangePort open(ProofLog log) {
    ExchangePort port = new ExchangePort(this, RunLog.of(log).withFile(lemmas::logOfHolder));
    ports.add(port);
    return port;
  }
}
