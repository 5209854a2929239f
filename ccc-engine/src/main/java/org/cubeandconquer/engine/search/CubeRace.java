package org.cubeandconquer.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.QueueTransport;
import org.cubeandconquer.api.spi.Side;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.RunLog;
import org.cubeandconquer.engine.solvers.LookaheadAdapter;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.predictor.policy.Plan;

/**
 * The protocol of Concurrent Cube-and-Conquer (van der Tak, Heule and Biere, 2012). Lookahead sends
 * each decision, and CDCL assumes the newest cube and sends back each one that it refutes. The two
 * sides meet only through those queues. This is lookahead's side; {@link RaceFollower} is CDCL's.
 */
final class CubeRace {
  /**
   * Lookahead's message that it has entered a cube.
   *
   * @param id names the cube; CDCL only hands it back
   * @param level how many literals of the cube before it stay
   * @param literal the one that follows them
   */
  record Decision(CubeNode id, int level, int literal) {}

  private final CubeSearch search;
  private final LookaheadAdapter lookahead;
  private final Queue<Decision> decisions;
  private final Queue<CubeNode> results;
  private final RaceFollower follower;

  /** The cubes on the way to the last that lookahead entered, without the root. */
  private final List<CubeNode> entered = new ArrayList<>();

  /** Whether a second thread has followed since the leader asked. */
  private volatile boolean followed;

  private long owedWork;

  CubeRace(CubeSearch search, LookaheadAdapter lookahead) {
    this.search = search;
    this.lookahead = lookahead;
    Part<QueueTransport> transport = search.run.recipe().queue();
    decisions = transport.create(QueueTransport::create);
    results = transport.create(QueueTransport::create);
    follower = new RaceFollower(search, decisions, results);
    followed = search.threads() > 1;
  }

  /** Sends the decisions that lead to a leaf: one, unless the leaf was resumed or stolen. */
  void enter(CubeNode leaf) {
    Deque<CubeNode> descent = new ArrayDeque<>(2);
    for (CubeNode node = leaf; node != null && !isEntered(node); node = node.parent()) {
      descent.push(node);
    }
    for (CubeNode node : descent) {
      entered.subList(node.size() - 1, entered.size()).clear();
      entered.add(node);
      decisions.offer(new Decision(node, node.size() - 1, node.literal()));
    }
  }

  private boolean isEntered(CubeNode node) {
    return node.size() == 0
        || (node.size() <= entered.size() && entered.get(node.size() - 1) == node);
  }

  boolean hasResults() {
    return !results.isEmpty();
  }

  /** Closes the cubes that CDCL has refuted. */
  void readResults(Plan plan) {
    ProofLog log = RunLog.of(lookahead.log()).file();
    for (CubeNode node = results.poll(); node != null; node = results.poll()) {
      if (search.tree.refute(node, CubeEvent.Refuter.CDCL, plan.approach(), log)) {
        lookahead.cutoff().refuted(node.measures(), Side.CDCL);
      }
      if (log.enabled()) {
        // The follower's copy: the tree has its own, or a shorter one.
        log.delete(node.cube().negation(), node.size());
      }
    }
  }

  /** Lets a second thread follow for one turn, and returns false if another is doing so. */
  boolean follow(int thread) {
    followed = true;
    return follower.follow(thread, search.run.tuning().turnWork()) > 0;
  }

  /** Returns whether no second thread has followed since the last call. */
  boolean lacksAFollower() {
    boolean lacks = !followed && !follower.isBusy();
    followed = false;
    return lacks;
  }

  /** Lets the leading thread follow, for as much work as it has led. */
  void standIn(int thread, long work) {
    owedWork += work;
    if (owedWork > 0) {
      owedWork -= follower.follow(thread, owedWork);
    }
  }
}
