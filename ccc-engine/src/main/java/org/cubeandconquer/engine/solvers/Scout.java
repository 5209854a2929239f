package org.cubeandconquer.engine.solvers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.LookaheadSolver;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.tree.CubeNode;

/** A lookahead solver that can be sent to any node of a tree. One thread uses it at a time. */
public final class Scout {
  private final Run run;
  private final LookaheadSolver solver;
  private final ProofLog log;

  /** The nodes from a root to where the solver stands. */
  private final List<CubeNode> path = new ArrayList<>();

  private final Deque<CubeNode> descent = new ArrayDeque<>();
  private long work;
  private long nodes;

  Scout(Run run, LookaheadSolver solver, ProofLog log) {
    this.run = run;
    this.solver = solver;
    this.log = log;
  }

  public ProofLog log() {
    return log;
  }

  public long work() {
    return work;
  }

  /** Returns the work for one node, on average. */
  public long workPerNode() {
    return work / Math.max(1, nodes);
  }

  /** Looks ahead at a node. A model ends the run. */
  public Finding examine(CubeNode node, Limits limits) {
    long before = solver.work();
    long start = System.nanoTime();
    moveTo(node);
    Finding finding = solver.examine(limits);
    node.charge(System.nanoTime() - start);
    long spent = Math.max(Solvers.WORK_OF_A_CALL, solver.work() - before);
    work += spent;
    run.spend(0, spent);
    if (!(finding instanceof Finding.Stopped)) {
      nodes++;
    }
    if (finding instanceof Finding.Split split) {
      node.measure(split);
    } else if (finding instanceof Finding.Satisfied satisfied) {
      run.satisfied(Solvers.inCube(satisfied.model(), node.cube(), "lookahead solver"));
    }
    return finding;
  }

  private void moveTo(CubeNode target) {
    CubeNode shared = target;
    while (shared != null && !isOnPath(shared)) {
      descent.push(shared);
      shared = shared.parent();
    }
    int kept = shared == null ? 0 : index(shared) + 1;
    if (path.size() > kept) {
      path.subList(kept, path.size()).clear();
      solver.backtrack(shared == null ? 0 : shared.size());
    }
    for (CubeNode node = descent.poll(); node != null; node = descent.poll()) {
      if (node.parent() == null) {
        for (int literal : node.cube().toArray()) {
          solver.descend(literal);
        }
      } else {
        solver.descend(node.literal());
      }
      path.add(node);
    }
  }

  private boolean isOnPath(CubeNode node) {
    int index = path.isEmpty() ? -1 : index(node);
    return index >= 0 && index < path.size() && path.get(index) == node;
  }

  private int index(CubeNode node) {
    return node.size() - path.get(0).size();
  }

  void close() {
    run.ledger().add(solver.statistics());
    solver.close();
  }
}
