package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cubeandconquer.api.ClauseConsumer;
import org.cubeandconquer.api.spi.BranchingHeuristic;
import org.cubeandconquer.api.spi.Conflict;
import org.cubeandconquer.api.spi.PhaseHeuristic;
import org.cubeandconquer.api.spi.RestartHeuristic;
import org.cubeandconquer.api.spi.SearchView;

/**
 * A random CDCL search, which tells heuristics of its steps as a solver would. Variables come, are
 * eliminated and return, and modes and cubes change. It is also its own current conflict.
 */
final class MadeUpSearch implements SearchView, Conflict {
  private static final int STEPS = 300;

  private final Random random;
  private final List<Integer> trail = new ArrayList<>();
  private final BitSet assigned = new BitSet();
  private final BitSet values = new BitSet();
  private final BitSet eliminated = new BitSet();
  private final List<Integer> involved = new ArrayList<>();
  private final List<Object> answers = new ArrayList<>();
  private BranchingHeuristic branching = search -> anyFree();
  private PhaseHeuristic phase = (variable, search) -> false;
  private RestartHeuristic restart = (conflict, search) -> search.conflicts() % 3 == 0;
  private int variables;
  private int capacity;
  private int learnedSize;
  private long conflicts;
  private long decisions;
  private long cubes;
  private long work;
  private boolean stable;

  MadeUpSearch(Random random) {
    this.random = random;
  }

  /** Returns the answers of a heuristic, and of the stand-ins for the others. */
  List<Object> playBranching(BranchingHeuristic heuristic) {
    branching = heuristic;
    return play();
  }

  List<Object> playPhase(PhaseHeuristic heuristic) {
    phase = heuristic;
    return play();
  }

  List<Object> playRestart(RestartHeuristic heuristic) {
    restart = heuristic;
    return play();
  }

  List<Object> play() {
    addVariables();
    for (int step = 0; step < STEPS; step++) {
      work += random.nextInt(100_000);
      if (random.nextInt(20) == 0) {
        changeCourse();
      } else if (anyFree() != 0 && (trail.isEmpty() || random.nextInt(3) > 0)) {
        decide();
      } else if (!trail.isEmpty()) {
        conflict();
      }
    }
    return answers;
  }

  private void changeCourse() {
    backtrack(0);
    stable = random.nextBoolean();
    cubes += random.nextInt(2);
    int variable = 1 + random.nextInt(variables);
    eliminated.flip(variable);
    if (!eliminated.get(variable)) {
      branching.unassigned(variable, this);
    }
    addVariables();
  }

  private void addVariables() {
    for (int i = random.nextInt(12); i >= 0; i--) {
      if (variables == capacity) {
        capacity += 1 + random.nextInt(20);
        branching.resize(capacity);
        phase.resize(capacity);
      }
      branching.unassigned(++variables, this);
    }
  }

  private void decide() {
    int variable = branching.choose(this);
    assertTrue(
        variable > 0 && variable <= variables && isFree(variable),
        "it chose " + variable + ", which is not free, though " + anyFree() + " is");
    boolean value = phase.choose(variable, this);
    answers.add(value ? variable : -variable);
    decisions++;
    assign(variable, value);
    for (int i = random.nextInt(4); i > 0; i--) {
      int implied = 1 + random.nextInt(variables);
      if (isFree(implied)) {
        assign(implied, random.nextBoolean());
      }
    }
  }

  private void assign(int variable, boolean value) {
    trail.add(variable);
    assigned.set(variable);
    values.set(variable, value);
    branching.assigned(variable, this);
  }

  private void conflict() {
    conflicts++;
    involved.clear();
    involved.addAll(trail);
    Collections.shuffle(involved, random);
    involved.subList(1 + random.nextInt(trail.size()), trail.size()).clear();
    learnedSize = 1 + random.nextInt(involved.size());
    branching.conflict(this, this);
    phase.conflict(this, this);
    boolean restarts = restart.restartsAfter(this, this);
    answers.add(restarts);
    backtrack(restarts ? 0 : random.nextInt(trail.size()));
    if (restarts) {
      branching.restarted(this);
      phase.restarted(this);
    }
  }

  private void backtrack(int size) {
    while (trail.size() > size) {
      int variable = trail.remove(trail.size() - 1);
      assigned.clear(variable);
      phase.unassigned(variable, values.get(variable));
      branching.unassigned(variable, this);
    }
  }

  private int anyFree() {
    return IntStream.rangeClosed(1, variables).filter(this::isFree).findFirst().orElse(0);
  }

  @Override
  public int variables() {
    return variables;
  }

  @Override
  public int dimacs(int variable) {
    return variable % 7 == 0 ? 0 : 3 * variable;
  }

  @Override
  public boolean isFree(int variable) {
    return !assigned.get(variable) && !eliminated.get(variable);
  }

  @Override
  public boolean isTrue(int variable) {
    return assigned.get(variable) && values.get(variable);
  }

  @Override
  public int trailSize() {
    return trail.size();
  }

  @Override
  public int trail(int index) {
    return trail.get(index);
  }

  @Override
  public void forEachReason(int variable, IntConsumer consumer) {
    int place = Math.max(0, trail.indexOf(variable));
    trail.subList(Math.max(0, place - variable % 4), place).forEach(consumer::accept);
  }

  @Override
  public void forEachClause(ClauseConsumer consumer) {
    int[] free = IntStream.rangeClosed(1, variables).filter(this::isFree).toArray();
    for (int i = 1; i < free.length; i++) {
      consumer.accept(new int[] {free[i], i % 3 == 0 ? free[i - 1] : -free[i - 1]}, 2);
    }
  }

  @Override
  public long conflicts() {
    return conflicts;
  }

  @Override
  public long decisions() {
    return decisions;
  }

  @Override
  public long cubes() {
    return cubes;
  }

  @Override
  public boolean isStable() {
    return stable;
  }

  @Override
  public boolean isConquering() {
    return stable && cubes % 2 == 1;
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public boolean spend(long amount) {
    work += amount;
    return true;
  }

  @Override
  public int involvedSize() {
    return involved.size();
  }

  @Override
  public int involved(int index) {
    return involved.get(index);
  }

  @Override
  public int learnedSize() {
    return learnedSize;
  }

  @Override
  public int learned(int index) {
    return involved.get(index);
  }

  @Override
  public int glue() {
    return learnedSize / 2;
  }

  @Override
  public int consistentSize() {
    return trail.size() - 1;
  }
}
