package org.cubeandconquer.engine.job.task;

import java.util.List;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.estimate.Branch;
import org.cubeandconquer.engine.job.store.Entry;
import org.cubeandconquer.engine.job.store.Outlines;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.solvers.Exchange;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.engine.tree.Outline;
import org.jspecify.annotations.Nullable;

/** Closes cubes without a proof, by the engine's one search on all threads. */
final class Refuter implements Closer {
  private final Run run;
  private final Solvers solvers;
  private final Ledger ledger;
  private final double taskShare;
  private @Nullable CubeTree tree;
  private List<Branch> leaves = List.of();

  /** Takes the share of all the task's cubes, so that tuning is a small part of the task's time. */
  Refuter(Run run, Formula formula, Formula learned, Ledger ledger, double taskShare) {
    this.run = run;
    this.ledger = ledger;
    this.taskShare = taskShare;
    List<Cube> clauses =
        IntStream.range(0, learned.clauses()).mapToObj(i -> Cube.of(learned.clause(i))).toList();
    solvers = new Solvers(run, formula, new Exchange(clauses, clause -> null, null));
  }

  @Override
  public void work(List<Branch> batch) {
    List<Branch> next = batch.stream().flatMap(subtree -> subtree.leaves().stream()).toList();
    CubeTree searched =
        CubeTree.ofPart(
            run,
            next.stream().map(Branch::cube).toList(),
            next.stream().map(leaf -> leaf.share() / taskShare).toList());
    synchronized (this) {
      record();
      leaves = next;
      tree = searched;
    }
    new CubeSearch(run, solvers, searched, Assignment.batch(run.recipe())).search();
    if (!run.hasFailed() && run.result() instanceof Result.Unsatisfiable) {
      synchronized (this) {
        tree = null;
        ledger.put(Cube.EMPTY, List.of(new Entry(Cube.EMPTY, 1, 0, Entry.Closed.REFUTED)));
      }
    }
  }

  @Override
  public synchronized void record() {
    CubeTree current = tree;
    if (current != null) {
      current
          .takeChanges()
          .outlines()
          .forEach((root, outline) -> record(leaves.get(root), current.roots().get(root), outline));
    }
  }

  private void record(Branch leaf, CubeNode root, Outline outline) {
    double seconds = outline.equals(Outline.REFUTED) ? root.nanos() / 1e9 : 0;
    ledger.put(leaf.cube(), Outlines.leaves(outline, leaf.cube(), leaf.share(), seconds));
  }

  @Override
  public void close() {
    solvers.close();
  }
}
