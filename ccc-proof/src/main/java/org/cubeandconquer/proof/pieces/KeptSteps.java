package org.cubeandconquer.proof.pieces;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.jspecify.annotations.Nullable;

/**
 * One thread's steps, kept in memory, from which the proof of any lemma can be written as binary
 * LRAT. That has only the steps which the lemma needs, and deletes each after its last use.
 */
public final class KeptSteps implements Steps {
  /** What a step takes beside its literals and hints, in ints. */
  private static final int OVERHEAD = 6;

  private static final int UNUSED = -1;

  private final int clauses;

  /** By serial: the number of literals, the literals, and the serials of the hints. */
  private final List<int[]> steps = new ArrayList<>();

  private final BitSet axioms = new BitSet();
  private @Nullable Step emptyClause;
  private long size;

  /** Prepares for the steps from a formula of so many clauses. */
  public KeptSteps(int clauses) {
    this.clauses = clauses;
  }

  /** Returns the number of ints that the lemmas take. */
  public long size() {
    return size;
  }

  @Override
  public Step given(int[] clause) {
    boolean isAxiom = steps.size() >= clauses;
    axioms.set(steps.size(), isAxiom);
    int[] distinct = isAxiom ? Arrays.stream(clause).distinct().toArray() : new int[0];
    return keep(distinct, List.of(), Step.Life.LASTING);
  }

  @Override
  public Step derive(int[] dimacs, List<Step> hints, Step.Life life) {
    size += OVERHEAD + dimacs.length + hints.size();
    Step step = keep(dimacs, hints, life);
    if (dimacs.length == 0 && emptyClause == null) {
      emptyClause = step;
    }
    return step;
  }

  private Step keep(int[] dimacs, List<Step> hints, Step.Life life) {
    int[] kept = new int[1 + dimacs.length + hints.size()];
    kept[0] = dimacs.length;
    System.arraycopy(dimacs, 0, kept, 1, dimacs.length);
    for (int i = 0; i < hints.size(); i++) {
      if (hints.get(i) == Step.CANDIDATE) {
        throw Pieces.notVerified("a step of a piece does not follow by unit propagation");
      }
      kept[1 + dimacs.length + i] = (int) hints.get(i).serial();
    }
    steps.add(kept);
    return new Step(dimacs, Step.NO_HINTS, life, steps.size() - 1);
  }

  /** Does {@link org.cubeandconquer.api.internal.CertifyingChecker.Recording#write}. */
  public Formula write(Cube cube, @Nullable Step negation, OutputStream lrat) throws IOException {
    Step goal = negation == null ? emptyClause : negation;
    if (goal == null) {
      throw Pieces.notVerified("nothing that was checked refutes the cube " + cube);
    }
    int last = (int) goal.serial();
    int[] lastUses = lastUses(last);
    int[] ids = new int[Math.max(clauses, last + 1)];
    Arrays.setAll(ids, serial -> serial + 1);
    int id = clauses + cube.size();
    Formula.Builder used = Formula.builder();
    for (int serial : axioms.get(0, last + 1).stream().toArray()) {
      if (lastUses[serial] != UNUSED) {
        used.add(Arrays.copyOfRange(steps.get(serial), 1, steps.get(serial).length));
        ids[serial] = ++id;
      }
    }
    BinaryLrat out = new BinaryLrat(lrat);
    for (int serial = clauses; serial <= last; serial++) {
      if (lastUses[serial] != UNUSED && !axioms.get(serial)) {
        ids[serial] = ++id;
        writeLemma(serial, ids, out);
        if (serial < last) {
          deleteSpent(serial, lastUses, ids, out);
        }
      }
    }
    if (last < clauses || axioms.get(last) || goal.dimacs.length > 0) {
      out.begin('a').number(id + 1).number(0);
      for (int unit = 1; unit <= cube.size(); unit++) {
        out.number(clauses + unit);
      }
      out.number(ids[last]).number(0);
    }
    out.flush();
    return used.build();
  }

  /** Returns, by serial, the last of the steps that a goal needs which has it as a hint. */
  private int[] lastUses(int goal) {
    int[] lastUses = new int[goal + 1];
    Arrays.fill(lastUses, UNUSED);
    lastUses[goal] = goal;
    for (int serial = goal; serial >= clauses; serial--) {
      if (lastUses[serial] != UNUSED) {
        int[] step = steps.get(serial);
        for (int at = 1 + step[0]; at < step.length; at++) {
          lastUses[step[at]] = Math.max(lastUses[step[at]], serial);
        }
      }
    }
    return lastUses;
  }

  private void writeLemma(int serial, int[] ids, BinaryLrat out) throws IOException {
    int[] step = steps.get(serial);
    out.begin('a').number(ids[serial]);
    for (int at = 1; at <= step[0]; at++) {
      out.number(step[at]);
    }
    out.number(0);
    for (int at = 1 + step[0]; at < step.length; at++) {
      out.number(ids[step[at]]);
    }
    out.number(0);
  }

  private void deleteSpent(int serial, int[] lastUses, int[] ids, BinaryLrat out)
      throws IOException {
    int[] step = steps.get(serial);
    boolean any = false;
    for (int at = 1 + step[0]; at < step.length; at++) {
      if (lastUses[step[at]] == serial) {
        (any ? out : out.begin('d')).number(ids[step[at]]);
        any = true;
      }
    }
    if (any) {
      out.number(0);
    }
  }
}
