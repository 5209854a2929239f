package org.cubeandconquer.predictor.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays searches in which each candidate's cost is known, up to some noise. */
class TunerTest {
  private static final Formula FORMULA = Formula.of(new int[] {1, 2});
  private static final Map<String, String> MINE = Map.of("split", "mine");
  private static final Candidate CDCL = new Candidate(Approach.CUBES, Map.of());
  private static final double TURN = 0.01;

  /** One search, whose tree takes {@code seconds} times the champion's cost. */
  private static final class Play {
    final Tuner tuner =
        new Tuner(() -> new Alternatives(List.of(MINE), way -> true), Tuning.DEFAULT);
    double searched;
    double replayed;

    Candidate run(double seconds, ToDoubleFunction<Candidate> cost, Random random) {
      for (double closed = 0; closed < 1; searched += TURN) {
        Candidate now = tuner.champion().orElse(new Candidate(Approach.LOOKAHEAD, Map.of()));
        double share = TURN / (seconds * cost.applyAsDouble(now));
        closed += share;
        tuner.note(now.conqueror(), TURN, share);
        tuner.update(FORMULA);
        LongStream.iterate(1, work -> work < 1L << 50, work -> 2 * work)
            .filter(tuner::wants)
            .findFirst()
            .ifPresent(work -> tuner.holdRound(now.conqueror(), replay(work, now, cost, random)));
      }
      return tuner.champion().orElseThrow();
    }

    private Tuner.Replay replay(
        long spent, Candidate by, ToDoubleFunction<Candidate> cost, Random random) {
      return new Tuner.Replay() {
        @Override
        public long spentBySearch() {
          return spent;
        }

        @Override
        public long work(Candidate candidate, long most) {
          double ratio = cost.applyAsDouble(candidate) / cost.applyAsDouble(by);
          double work = Math.min(most + 1.0, spent * ratio * Math.exp(random.nextGaussian() / 10));
          replayed += work / Limits.WORK_PER_SECOND;
          return (long) work;
        }
      };
    }
  }

  /** Lookahead takes a multiple of CDCL's work, and each choice but one makes both slower. */
  private static ToDoubleFunction<Candidate> costs(double lookahead, double mine) {
    return candidate -> {
      double ofChoices =
          candidate.choices().isEmpty() ? 1 : candidate.choices().equals(MINE) ? mine : 1.5;
      return ofChoices * (candidate.conqueror() == Approach.LOOKAHEAD ? lookahead : 1);
    };
  }

  @ParameterizedTest
  @CsvSource({"0.2, 0.6, LOOKAHEAD", "20, 0.6, CUBES", "0.2, 1.6, LOOKAHEAD", "20, 1.6, CUBES"})
  void findsTheCheapestCandidate(double lookahead, double mine, Approach conqueror) {
    Trials.run(
        10,
        random -> {
          Play play = new Play();
          Candidate winner = play.run(500, costs(lookahead, mine), random);
          assertEquals(new Candidate(conqueror, mine < 1 ? MINE : Map.of()), winner);
          assertEquals(conqueror == Approach.CUBES, play.tuner.lookaheadCost().orElseThrow() > 1);
        });
  }

  /** Candidates that tie never drop out, so this is the most that it spends. */
  @ParameterizedTest
  @ValueSource(doubles = {20, 200, 2000})
  void spendsATwentiethAndOneMoreRun(double seconds) {
    Play play = new Play();
    play.run(seconds, candidate -> 1, new Random(1));
    assertTrue(play.replayed > 0 && play.replayed < 0.075 * play.searched, "" + play.replayed);
  }

  @Test
  void looksAgainWhenTheTreeHasChanged() {
    Play play = new Play();
    ToDoubleFunction<Candidate> changing =
        candidate -> costs(20, play.searched < 100 ? 2 : 0.4).applyAsDouble(candidate);
    assertEquals(MINE, play.run(2000, changing, new Random(1)).choices());
  }

  @Test
  void oneOddCubeDoesNotOverturnEarlierRounds() {
    Play play = new Play();
    AtomicInteger lateLooks = new AtomicInteger();
    ToDoubleFunction<Candidate> onceCheap =
        candidate -> {
          boolean isLate = candidate.conqueror() == Approach.LOOKAHEAD && play.searched > 10;
          return costs(isLate && lateLooks.getAndIncrement() == 0 ? 0.8 : 20, 2)
              .applyAsDouble(candidate);
        };
    play.run(100, onceCheap, new Random(1));
    // As the champion, lookahead would be asked for its cost at every turn.
    assertTrue(lateLooks.get() >= 1 && lateLooks.get() < 5, lateLooks + " looks");
  }

  @Test
  void aCheckWeighsAgainstLookahead() {
    Play plain = new Play();
    Play checked = new Play();
    checked.tuner.expectACheck();
    assertEquals(Approach.LOOKAHEAD, plain.run(2000, costs(1.1, 2), new Random(1)).conqueror());
    assertEquals(CDCL, checked.run(2000, costs(1.1, 2), new Random(1)));
  }

  @Test
  void leavesAloneWhatTheUserHasChosen() {
    Alternatives fixedSplit = new Alternatives(List.of(), way -> !way.containsKey("split"));
    assertTrue(fixedSplit.around(CDCL).size() > 1);
    assertTrue(fixedSplit.around(CDCL).stream().noneMatch(c -> c.choices().containsKey("split")));

    Tuner resumed = new Tuner(() -> fixedSplit, Tuning.DEFAULT);
    resumed.resume(new Candidate(Approach.CUBES, Map.of("split", "new-clauses")));
    assertEquals(Optional.of(CDCL), resumed.champion());
  }

  @Test
  void namesACandidateByItsFlags() {
    assertEquals(
        "--mode lookahead --split mine --set split.mine.depth=3",
        new Candidate(Approach.LOOKAHEAD, Map.of("split.mine.depth", "3", "split", "mine"))
            .flags());
  }
}
