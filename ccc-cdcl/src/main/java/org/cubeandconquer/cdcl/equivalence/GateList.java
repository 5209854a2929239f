package org.cubeandconquer.cdcl.equivalence;

import org.cubeandconquer.cdcl.occur.Gates;
import org.cubeandconquer.cdcl.util.IntList;

/** Gates, by their numbers, and for each variable a chain of the gates that read it. */
final class GateList implements Gates.Consumer {
  private final IntList functions = new IntList();

  /** Each gate's output and then its inputs. */
  private final IntList lits = new IntList();

  private final IntList starts = new IntList();

  /** Pairs of a gate and the next link; 0 ends a chain. */
  private final IntList links = new IntList().setTo(0, 0);

  private final int[] chains;

  GateList(int variables) {
    chains = new int[variables];
    starts.add(0);
  }

  @Override
  public boolean accept(int function, int output, IntList inputs) {
    for (int i = 0; i < inputs.size; i++) {
      int var = inputs.get(i) >> 1;
      links.add(size());
      links.add(chains[var]);
      chains[var] = links.size - 2;
    }
    functions.add(function);
    lits.add(output);
    lits.addAll(inputs.data, 0, inputs.size);
    starts.add(lits.size);
    return true;
  }

  int size() {
    return functions.size;
  }

  /** Returns the number of all outputs and inputs. */
  int lits() {
    return lits.size;
  }

  int function(int gate) {
    return functions.get(gate);
  }

  int output(int gate) {
    return lits.get(starts.get(gate));
  }

  int arity(int gate) {
    return starts.get(gate + 1) - starts.get(gate) - 1;
  }

  int input(int gate, int index) {
    return lits.get(starts.get(gate) + 1 + index);
  }

  /** Adds the readers of one variable to a list, and makes them readers of its heir. */
  void handOver(int var, int heir, IntList readers) {
    int link = chains[var];
    chains[var] = 0;
    while (link != 0) {
      int next = links.get(link + 1);
      readers.add(links.get(link));
      links.data[link + 1] = chains[heir];
      chains[heir] = link;
      link = next;
    }
  }
}
