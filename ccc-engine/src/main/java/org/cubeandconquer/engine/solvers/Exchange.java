package org.cubeandconquer.engine.solvers;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cubeandconquer.api.spi.ProofLog;

/** Connects the CDCL solvers that share clauses. */
final class Exchange {
  /** Which learned clauses are worth the others' time. */
  enum Filter {
    PORTFOLIO,
    /** Glue leaves the cube's literals out, so it says little of a clause's use in other cubes. */
    CUBES;

    boolean accepts(int size, int glue) {
      return this == CUBES
          ? size <= 4
          : size <= 2 || (glue <= 2 && size <= 60) || (glue <= 6 && size <= 12);
    }
  }

  private final List<Inbox> inboxes = new CopyOnWriteArrayList<>();

  Port open(ProofLog log, Filter filter) {
    Inbox inbox = new Inbox();
    inboxes.add(inbox);
    return new Port(inbox, inboxes, log, filter);
  }
}
