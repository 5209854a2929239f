package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.AbstractQueue;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Queue;
import java.util.Random;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.QueueTransport;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The race under a transport that holds messages back, so that each side acts on stale news. */
@Timeout(300)
class ProtocolTest {
  private static final class Delaying implements QueueTransport {
    private final Random random;
    private final int patience;

    Delaying(Random random) {
      this.random = new Random(random.nextLong());
      patience = 1 << random.nextInt(8);
    }

    @Override
    public String name() {
      return "delaying";
    }

    @Override
    public <T> Queue<T> create(Context context) {
      return new AbstractQueue<>() {
        private final Queue<T> inFlight = new ArrayDeque<>();
        private final Queue<T> arrived = new ArrayDeque<>();

        @Override
        public synchronized boolean offer(T message) {
          return inFlight.offer(message);
        }

        @Override
        public synchronized T poll() {
          return deliver().poll();
        }

        @Override
        public synchronized T peek() {
          return deliver().peek();
        }

        @Override
        public synchronized int size() {
          return deliver().size();
        }

        @Override
        public Iterator<T> iterator() {
          return arrived.iterator();
        }

        private Queue<T> deliver() {
          while (!inFlight.isEmpty() && random.nextInt(patience) == 0) {
            arrived.add(inFlight.remove());
          }
          return arrived;
        }
      };
    }
  }

  private static CccBuilder delayed(Mode mode, Random random) {
    return RandomSetup.builder(mode, random).use(Kind.QUEUE, new Delaying(random));
  }

  @Test
  void answersAndProofsHold() {
    long[] raced = new long[3];
    Trials.run(
        200,
        random -> {
          Mode mode = random.nextBoolean() ? Mode.CCC : Mode.CCC_INF;
          Statistics counts =
              Oracle.solveChecked(delayed(mode, random), Formulas.medium(random)).statistics();
          raced[0] += counts.get("cubes.refuted-by-cdcl");
          raced[1] += counts.get("cubes.refuted-by-lookahead");
          raced[2] += counts.get("cubes.pruned");
        });
    assertTrue(Arrays.stream(raced).allMatch(count -> count > 0), Arrays.toString(raced));
  }

  @Test
  void refutedAndOpenCubesCoverTheSpaceWheneverTheRaceIsStopped() {
    Trials.run(
        200,
        random -> {
          Formula formula = Formulas.medium(random);
          Limits limits = Limits.NONE.withWork(1000L << random.nextInt(14));
          Cubing cubing =
              delayed(Mode.CCC, random).build().cube(formula, CubeOptions.DEFAULT, limits);
          Oracle.assertPartition(cubing.all().toList());
          cubing
              .refuted()
              .limit(20)
              .forEach(cube -> assertFalse(Oracle.satisfiable(formula, cube)));
        });
  }
}
