package org.cubeandconquer.engine.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.spi.ClauseExchange;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.Verification.Lemma;
import org.cubeandconquer.engine.run.RunLog;
import org.cubeandconquer.predictor.policy.Sharing;
import org.jspecify.annotations.Nullable;

/**
 * One solver's end of the exchange. Exports gather in a buffer of its own, and go to the others'
 * inboxes in batches, without a lock. A batch holds, clause after clause, the size, the glue and
 * the literals. The sender publishes a clause in the proof, once for all recipients, before they
 * can see it.
 */
final class ExchangePort implements ClauseExchange {
  private final Exchange exchange;
  private final RunLog log;
  private final ProofLog file;
  private final Queue<Batch> inbox = new ConcurrentLinkedQueue<>();
  private final List<Lemma> pendingLemmas = new ArrayList<>();
  private final AtomicInteger inboxInts = new AtomicInteger();
  private List<Cube> inherited;
  private Sharing sharing = Sharing.NONE;
  private boolean isInAPortfolio;
  private @Nullable VariableTally tally;
  private int[] pending = new int[64];
  private int filled;
  private boolean hasUnit;
  private int[] clause = new int[16];

  /** Some clauses and, if the run is verified, the lemma of each. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Batch(int[] clauses, List<Lemma> lemmas) {}

  ExchangePort(Exchange exchange, ProofLog log) {
    this.exchange = exchange;
    this.log = RunLog.of(log);
    file = this.log.file();
    inherited = exchange.inherited;
  }

  ProofLog log() {
    return log.enabled() ? log : ProofLog.NONE;
  }

  /** Sets which clauses go to the other solvers from now on. */
  void share(Sharing which) {
    sharing = exchange.ports.size() > 1 ? which : Sharing.NONE;
    isInAPortfolio = which == Sharing.PORTFOLIO;
  }

  /** Sets what counts the clauses that the solver learns from now on. */
  void tallyInto(@Nullable VariableTally counts) {
    tally = counts;
  }

  boolean isSharing() {
    return sharing != Sharing.NONE;
  }

  @Override
  public boolean wants(int size, int glue) {
    if (isInAPortfolio) {
      exchange.learned.note(size, glue);
    }
    return tally != null
        || sharing.accepts(size, glue)
        || (size == 1 && exchange.searcher != null)
        || (exchange.journal != null && Sharing.JOURNAL.accepts(size, glue));
  }

  @Override
  public void export(int[] literals, int size, int glue) {
    if (tally != null) {
      tally.add(literals, size);
    }
    if (size == 1 && exchange.searcher != null) {
      exchange.searcher.units.add(literals[0]);
    }
    if (exchange.journal != null && Sharing.JOURNAL.accepts(size, glue)) {
      log.prove(literals, size);
      file.add(literals, size);
      file.publish();
      exchange.journal.accept(Cube.of(Arrays.stream(literals, 0, size).sorted().toArray()));
    }
    if (sharing.accepts(size, glue)) {
      send(literals, size, glue);
    }
  }

  /** Puts a clause into the next batch. */
  void send(int[] literals, int size, int glue) {
    // The solver may delete its own copy before the batch goes out.
    file.add(literals, size);
    Lemma lemma = log.prove(literals, size);
    if (lemma != null) {
      pendingLemmas.add(lemma);
    }
    if (filled + size + 2 > pending.length) {
      pending = Arrays.copyOf(pending, 2 * (filled + size + 2));
    }
    pending[filled++] = size;
    pending[filled++] = glue;
    System.arraycopy(literals, 0, pending, filled, size);
    filled += size;
    hasUnit |= size == 1;
    if (filled >= Sharing.BATCH_INTS) {
      flush();
    }
  }

  void flush() {
    if (filled == 0) {
      return;
    }
    List<ExchangePort> recipients = new ArrayList<>(exchange.ports);
    recipients.removeIf(
        port -> port == this || (!hasUnit && port.inboxInts.get() >= Sharing.INBOX_INTS));
    int[] batch = Arrays.copyOf(pending, filled);
    Batch sent = new Batch(batch, List.copyOf(pendingLemmas));
    pendingLemmas.clear();
    filled = 0;
    hasUnit = false;
    if (file.enabled()) {
      handOver(batch, recipients.size());
    }
    for (ExchangePort recipient : recipients) {
      recipient.inboxInts.addAndGet(batch.length);
      recipient.inbox.add(sent);
    }
  }

  /** Makes the recipients the holders of the lemmas that {@link #send} logged. */
  private void handOver(int[] batch, int recipients) {
    log.publish();
    for (int at = 0; at < batch.length; at += batch[at] + 2) {
      if (recipients == 0) {
        file.delete(unpack(batch, at), batch[at]);
      } else {
        exchange.lemmas.addHolders(unpack(batch, at), batch[at], recipients - 1);
      }
    }
  }

  @Override
  public boolean hasImports() {
    flush();
    return !inbox.isEmpty() || !inherited.isEmpty();
  }

  @Override
  public void drain(Importer importer) {
    for (Cube old : inherited) {
      int[] literals = old.toArray();
      file.add(literals, literals.length);
      log.use(exchange.recall.apply(literals));
      importer.accept(
          literals, literals.length, Math.min(Sharing.JOURNAL_GLUE, literals.length - 1));
    }
    inherited = List.of();
    for (Batch next = inbox.poll(); next != null; next = inbox.poll()) {
      int[] batch = next.clauses;
      Iterator<Lemma> lemmas = next.lemmas.iterator();
      inboxInts.addAndGet(-batch.length);
      for (int at = 0; at < batch.length; at += batch[at] + 2) {
        log.use(lemmas.hasNext() ? lemmas.next() : null);
        importer.accept(unpack(batch, at), batch[at], batch[at + 1]);
      }
    }
  }

  @Override
  public boolean wantsPhases() {
    return exchange.searcher != null && exchange.searcher.wantsPhases;
  }

  @Override
  public void exportPhases(Model phases) {
    if (exchange.searcher != null) {
      exchange.searcher.phases = phases;
      exchange.searcher.wantsPhases = false;
    }
  }

  @Override
  public Optional<Model> importPhases() {
    SearcherPort searcher = exchange.searcher;
    return searcher == null || searcher.offered.get() == null
        ? Optional.empty()
        : Optional.ofNullable(searcher.offered.getAndSet(null));
  }

  private int[] unpack(int[] batch, int at) {
    if (batch[at] > clause.length) {
      clause = new int[batch[at]];
    }
    System.arraycopy(batch, at + 2, clause, 0, batch[at]);
    return clause;
  }

  void close() {
    exchange.ports.remove(this);
    inbox.clear();
  }
}
