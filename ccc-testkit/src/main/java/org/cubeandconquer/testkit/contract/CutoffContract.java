package org.cubeandconquer.testkit.contract;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.Node;
import org.cubeandconquer.api.spi.Side;
import org.junit.jupiter.api.Test;

/** The contract of a {@link CutoffProvider}: a choice at any node, and one that repeats. */
public abstract class CutoffContract extends ProviderContract<CutoffProvider> {
  private static final int NODES = 300;

  /** Tests these providers or, if none is given, all that are registered. */
  protected CutoffContract(CutoffProvider... providers) {
    super(CutoffProvider.class, List.of(providers));
  }

  @Test
  void choosesAtEveryNodeOfATree() {
    repeats(100, (provider, context, random) -> walk(provider.create(context), random));
  }

  /** Walks a made-up tree depth first, and returns the heuristic's choices. */
  private static List<Boolean> walk(CutoffHeuristic heuristic, Random random) {
    int free = 1 + random.nextInt(1 << random.nextInt(16));
    List<Boolean> choices = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>(List.of(Node.of(0, 0, free)));
    for (int visits = 0; visits < NODES && !open.isEmpty(); visits++) {
      Node node = open.pop();
      if (node.decisions() > 0) {
        heuristic.decided(node.decisions());
      }
      int left = free - node.decisions() - node.implied();
      if (left == 0 || random.nextInt(60) < node.decisions()) {
        heuristic.refuted(node, random.nextBoolean() ? Side.CDCL : Side.LOOKAHEAD);
        continue;
      }
      boolean cut = heuristic.cutOff(node);
      choices.add(cut);
      if (!cut) {
        for (int branch = 0; branch < 2; branch++) {
          int implied = node.implied() + random.nextInt(1 + (left - 1) / 20);
          open.push(Node.of(node.decisions() + 1, implied, free));
        }
      } else if (random.nextBoolean()) {
        heuristic.conquered(node, work(random), work(random));
      }
    }
    return choices;
  }

  private static long work(Random random) {
    return 1 + random.nextLong(1L << random.nextInt(36));
  }
}
