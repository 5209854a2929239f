package org.cubeandconquer.proof.pieces;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.lrat.LratOutput;
import org.cubeandconquer.proof.write.NumberWriter;

/**
 * Some steps in a row, as a formula and its refutation. The premises are the earlier clauses that
 * the steps use, and the claims are the steps that later ones may use.
 *
 * <p>The formula is the premises and "some claim is false", so it has no model just if the premises
 * imply each claim. For the claims {@code 1 2} and {@code -3}, with the new variables 4 and 5, that
 * is {@code -4 -1}, {@code -4 -2}, {@code -5 3} and {@code 4 5}. If the empty clause is a claim,
 * the formula is the premises alone.
 */
final class Piece {
  private final List<Step> steps;
  private final List<Step> claims;
  private final List<Step> premises = new ArrayList<>();

  /** The steps that some claim rests on, from last to first. */
  private final List<Step> needed = new ArrayList<>();

  private final IdentityHashMap<Step, Use> uses = new IdentityHashMap<>();

  /** A clause's id in the files, and the step after which it is deleted. */
  private static final class Use {
    final long lastSerial;
    int id;
    boolean deleted;

    Use(long lastSerial) {
      this.lastSerial = lastSerial;
    }
  }

  /** Fixes the claims. No step is being added. */
  Piece(List<Step> steps) {
    this.steps = steps;
    List<Step> alive = steps.stream().filter(step -> step.life != Step.Life.RELEASED).toList();
    // The empty clause implies the others.
    alive.forEach(step -> step.claimed = true);
    claims =
        alive.stream()
            .filter(step -> step.dimacs.length == 0)
            .findAny()
            .map(List::of)
            .orElse(alive);
  }

  boolean hasClaims() {
    return !claims.isEmpty();
  }

  /** Lets go of all that only the proof needed. */
  void forgetHints() {
    steps.forEach(step -> step.hints = Step.NO_HINTS);
  }

  void write(PieceFolder folder, Meter meter) throws IOException {
    findNeeded(meter);
    List<int[]> clauses = new ArrayList<>();
    for (Step premise : premises) {
      clauses.add(premise.dimacs);
      use(premise).id = clauses.size();
    }
    boolean refutes = claims.get(0).dimacs.length == 0;
    int selector = 1 + PieceFolder.maxVariable(uses.keySet().stream().map(s -> s.dimacs).toList());
    if (!refutes) {
      for (int i = 0; i < claims.size(); i++) {
        for (int literal : claims.get(i).dimacs) {
          clauses.add(new int[] {-(selector + i), -literal});
        }
      }
      clauses.add(IntStream.range(selector, selector + claims.size()).toArray());
    }
    folder.writeFormula(clauses, meter);
    try (NumberWriter file = NumberWriter.to(folder.proof("lrat"), meter)) {
      int literals = clauses.stream().mapToInt(clause -> clause.length).sum();
      LratOutput proof = new LratOutput(file, PieceFolder.maxVariable(clauses), literals);
      for (int[] clause : clauses) {
        meter.spend(1 + clause.length);
        proof.given(clause);
      }
      for (int i = needed.size() - 1; i >= 0; i--) {
        writeStep(needed.get(i), proof);
      }
      if (!refutes) {
        refuteSelectors(selector, proof);
      }
      proof.finish();
    }
  }

  private void findNeeded(Meter meter) {
    long first = steps.get(0).serial();
    claims.forEach(claim -> uses.put(claim, new Use(Long.MAX_VALUE)));
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      meter.spend(1 + step.hints.length);
      if (uses.containsKey(step)) {
        needed.add(step);
        for (Step hint : step.hints) {
          if (hint != Step.CANDIDATE && !uses.containsKey(hint)) {
            uses.put(hint, new Use(step.serial()));
            if (hint.serial() < first || hint.given) {
              addPremise(hint);
            }
          }
        }
      }
    }
    premises.sort(Comparator.comparingLong(Step::serial));
  }

  private void addPremise(Step premise) {
    if (!premise.given && !premise.claimed) {
      throw Pieces.notVerified("a piece rests on a clause that no earlier piece has claimed");
    }
    premises.add(premise);
  }

  private void writeStep(Step step, LratOutput proof) throws IOException {
    use(step).id = proof.beginLemma(step.dimacs);
    for (int i = 0; i < step.hints.length; i++) {
      if (step.hints[i] == Step.CANDIDATE) {
        proof.candidate(use(step.hints[++i]).id);
      } else {
        proof.hint(use(step.hints[i]).id);
      }
    }
    proof.endLemma();
    if (step.dimacs.length > 0) {
      deleteSpent(step, proof);
    }
  }

  /** A RAT lemma must name every clause that is left with its pivot's negation. */
  private void deleteSpent(Step step, LratOutput proof) throws IOException {
    for (Step hint : step.hints) {
      Use use = uses.get(hint);
      if (use != null && use.lastSerial == step.serial() && !use.deleted) {
        use.deleted = true;
        proof.delete(use.id, hint.dimacs);
      }
    }
  }

  private void refuteSelectors(int selector, LratOutput proof) throws IOException {
    int binary = premises.size();
    int[] units = new int[claims.size()];
    for (int i = 0; i < units.length; i++) {
      units[i] = proof.beginLemma(new int[] {-(selector + i)});
      for (int left = claims.get(i).dimacs.length; left > 0; left--) {
        proof.hint(++binary);
      }
      proof.hint(use(claims.get(i)).id);
      proof.endLemma();
    }
    proof.beginLemma(new int[0]);
    for (int unit : units) {
      proof.hint(unit);
    }
    proof.hint(binary + 1);
    proof.endLemma();
  }

  private Use use(Step step) {
    return Objects.requireNonNull(uses.get(step));
  }
}
