package org.cubeandconquer.count.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cubeandconquer.count.solve.Effort;
import org.cubeandconquer.count.solve.Oracle;
import org.cubeandconquer.count.solve.Propagator;
import org.jspecify.annotations.Nullable;

/**
 * One thread's count, depth first. A component's count is the sum over the two halves of its
 * decision, and a half's is the product over its parts. It can stop after any step, and go on.
 *
 * <p>A learned clause is true of the whole formula, and not of each component: beside one that has
 * no model it can spoil the count of another (Sang and others, "Combining Component Caching and
 * Clause Learning for Effective Model Counting", 2004). So only the {@link Oracle} learns, and a
 * half is entered only once that has found a model of the whole formula in it. Every count in the
 * cache is therefore final, a part without counted variables counts 1, and each open part has at
 * least one model.
 *
 * <p>All threads count the same root. One that enters a component takes first the half that the
 * last one did not, and finds the other's results in the cache (after Weill's ABDADA, 1996).
 */
public final class Search {
  private static final Comparator<Component> LARGEST_FIRST = (a, b) -> b.key.length - a.key.length;

  final int variables;
  final Propagator assignment;
  final Splitter splitter;
  final Effort effort;
  private final Oracle oracle;
  private final Cache cache;
  private final long milestoneWork;
  private final List<Branch> stack = new ArrayList<>();

  /** The assumptions, which are the first decision levels. */
  private int[] assumed = {};

  private @Nullable BigInteger result;
  private int watched;

  /** Makes a search in which a count becomes a milestone if it takes some work. */
  public Search(Layout layout, Cache cache, long milestoneWork, Effort effort) {
    this.cache = cache;
    this.milestoneWork = milestoneWork;
    this.effort = effort;
    variables = layout.counted.length;
    assignment = new Propagator(layout.cnf, effort);
    oracle = new Oracle(layout.cnf, layout.occurrences, effort);
    splitter = new Splitter(layout, assignment, effort);
  }

  /** Starts to count the whole formula under some assumptions. */
  public void begin(int[] assumptions) {
    begin(splitter.everything(), assumptions);
  }

  /** Starts to count what some assumptions leave of a component, and returns its parts. */
  List<Component> begin(Component scope, int[] assumptions) {
    stack.forEach(branch -> cache.demote(branch.milestones));
    stack.clear();
    result = null;
    Branch root = new Branch(scope, effort.work());
    stack.add(root);
    beginHalf(root, assume(assumptions));
    return root.openParts();
  }

  /** Replaces all decisions by some assumptions, and returns false on a conflict. */
  private boolean assume(int[] assumptions) {
    int kept = 0;
    while (kept < Math.min(assumed.length, assumptions.length)
        && assumed[kept] == assumptions[kept]) {
      kept++;
    }
    effort.spend(assumptions.length);
    backtrack(kept);
    boolean possible = !assignment.isRefuted();
    while (possible && assignment.level() < assumptions.length) {
      possible = decide(assumptions[assignment.level()]);
    }
    assumed = possible ? assumptions : new int[0];
    return possible;
  }

  /** Returns the count, or nothing if the effort is stopped first. */
  public Optional<BigInteger> run() {
    while (result == null && !effort.isStopped()) {
      step(stack.get(stack.size() - 1));
    }
    return Optional.ofNullable(result);
  }

  /** Returns how many models it has shown there to be. */
  public BigInteger lowerBound() {
    BigInteger bound = BigInteger.ZERO;
    for (int depth = stack.size() - 1; depth >= 0; depth--) {
      bound = stack.get(depth).lowerBound(bound);
    }
    return result == null ? bound : result;
  }

  private void step(Branch branch) {
    effort.spend(10);
    if (branch.inDoubt) {
      Oracle.Answer answer = oracle.solve(Long.MAX_VALUE);
      branch.inDoubt = answer == Oracle.Answer.UNKNOWN;
      if (answer == Oracle.Answer.UNSATISFIABLE) {
        branch.refute();
      }
    } else if (branch.hasOpenParts()) {
      takePart(branch, branch.nextPart());
    } else {
      endHalf(branch);
    }
  }

  private void takePart(Branch parent, Component part) {
    BigInteger count = part.count;
    if (count != null) {
      parent.closePart(count);
      if (cache.isMilestone(part)) {
        parent.milestones.add(part);
      }
    } else if (part.decision < 0) {
      cache.store(part, BigInteger.ONE);
    } else if (!leaveWhatAnotherCounted()) {
      int last = part.lastEntered;
      int lit = last < 0 ? oracle.inModel(part.decision) : last ^ 1;
      part.lastEntered = lit;
      Branch branch = new Branch(part, effort.work());
      branch.otherHalf = lit ^ 1;
      stack.add(branch);
      effort.countDecision();
      beginHalf(branch, decide(lit));
    }
  }

  private void beginHalf(Branch branch, boolean possible) {
    if (possible) {
      Splitter.Parts parts = splitter.split(branch.component);
      parts.components().replaceAll(part -> part.count == null ? cache.intern(part) : part);
      // The small ones come first, which raises the lower bound soonest.
      parts.components().sort(LARGEST_FIRST);
      branch.begin(parts.components(), parts.free());
    } else {
      branch.refute();
    }
  }

  private void endHalf(Branch branch) {
    BigInteger count = branch.endHalf();
    effort.spend(count.bitLength() / Long.SIZE);
    if (stack.size() == 1) {
      result = count;
    } else if (branch.otherHalf >= 0) {
      int lit = branch.otherHalf;
      branch.otherHalf = -1;
      backtrack(assignment.level() - 1);
      beginHalf(branch, decide(lit));
    } else {
      cache.store(branch.component, count);
      if (!branch.milestones.isEmpty() || effort.work() - branch.workAtStart >= milestoneWork) {
        cache.promote(branch.component, branch.milestones);
      }
      pop();
    }
  }

  /** Looks at one component on the stack, each in turn, and leaves it if its count has come in. */
  private boolean leaveWhatAnotherCounted() {
    watched = watched + 1 < stack.size() ? watched + 1 : 0;
    if (watched == 0 || stack.get(watched).component.count == null) {
      return false;
    }
    while (stack.size() > watched) {
      cache.demote(stack.get(stack.size() - 1).milestones);
      pop();
    }
    return true;
  }

  private void pop() {
    stack.remove(stack.size() - 1);
    backtrack(assignment.level() - 1);
  }

  private boolean decide(int lit) {
    oracle.assume(lit);
    return assignment.assume(lit);
  }

  private void backtrack(int level) {
    oracle.retract(level);
    assignment.backtrack(level);
  }
}
