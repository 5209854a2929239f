package org.cubeandconquer.engine.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cubeandconquer.api.spi.ClauseExchange;
import org.cubeandconquer.api.spi.ProofLog;

/**
 * One solver's end of the exchange. Exports gather in a buffer of its own, and go out in batches
 * without a lock. The sender logs each recipient's copy of a clause before that one can see it.
 */
final class Port implements ClauseExchange {
  private static final int BATCH = 1024;

  private final Inbox inbox;
  private final List<Inbox> all;
  private final ProofLog log;
  private final Exchange.Filter filter;
  private final List<Inbox> recipients = new ArrayList<>();
  private int[] pending = new int[64];
  private int filled;
  private boolean hasUnit;
  private int[] clause = new int[16];

  Port(Inbox inbox, List<Inbox> all, ProofLog log, Exchange.Filter filter) {
    this.inbox = inbox;
    this.all = all;
    this.log = log;
    this.filter = filter;
  }

  ProofLog log() {
    return log;
  }

  @Override
  public boolean wants(int size, int glue) {
    return filter.accepts(size, glue) && all.size() > 1;
  }

  @Override
  public void export(int[] literals, int size, int glue) {
    // The solver may delete its own copy before the batch goes out.
    log.add(literals, size);
    if (filled + size + 2 > pending.length) {
      pending = Arrays.copyOf(pending, 2 * (filled + size + 2));
    }
    pending[filled++] = size;
    pending[filled++] = glue;
    System.arraycopy(literals, 0, pending, filled, size);
    filled += size;
    hasUnit |= size == 1;
    if (filled >= BATCH) {
      flush();
    }
  }

  @Override
  public boolean hasImports() {
    flush();
    return !inbox.isEmpty();
  }

  @Override
  public void drain(Importer importer) {
    for (int[] batch = inbox.poll(); batch != null; batch = inbox.poll()) {
      for (int at = 0; at < batch.length; at += batch[at] + 2) {
        importer.accept(unpack(batch, at), batch[at], batch[at + 1]);
      }
    }
  }

  void flush() {
    if (filled == 0) {
      return;
    }
    recipients.clear();
    for (Inbox other : all) {
      if (other != inbox && (hasUnit || other.hasRoom())) {
        recipients.add(other);
      }
    }
    int[] batch = Arrays.copyOf(pending, filled);
    filled = 0;
    hasUnit = false;
    if (log.enabled()) {
      logCopies(batch, recipients.size());
    }
    for (Inbox recipient : recipients) {
      recipient.add(batch);
    }
  }

  /** Turns the one copy of each clause that {@link #export} logged into {@code copies} of it. */
  private void logCopies(int[] batch, int copies) {
    for (int at = 0; at < batch.length; at += batch[at] + 2) {
      int[] literals = unpack(batch, at);
      for (int copy = 1; copy < copies; copy++) {
        log.add(literals, batch[at]);
      }
      if (copies == 0) {
        log.delete(literals, batch[at]);
      }
    }
    log.publish();
  }

  private int[] unpack(int[] batch, int at) {
    if (batch[at] > clause.length) {
      clause = new int[batch[at]];
    }
    System.arraycopy(batch, at + 2, clause, 0, batch[at]);
    return clause;
  }
}
