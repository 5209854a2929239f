package org.cubeandconquer.count;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.count.solve.Ints;

/** The user's variables. It answers for those that are in no clause, which no search sees. */
final class Variables {
  private final Numbering numbering;
  private final BitSet counted;
  private final BitSet frozen;
  private final int countedInNoClause;

  Variables(Numbering numbering, BitSet counted, BitSet frozen) {
    this.numbering = numbering;
    this.counted = (BitSet) counted.clone();
    this.frozen = (BitSet) frozen.clone();
    countedInNoClause = counted.cardinality() - numbering.variables(counted).cardinality();
  }

  /** A cube of the user's, as a search's assumptions and as a factor of its count. */
  final class Assumptions {
    final Cube cube;
    final int[] lits;
    private final Set<Integer> inNoClause = new HashSet<>();
    private boolean contradictory;
    private int doublings = countedInNoClause;

    Assumptions(Cube cube) {
      this.cube = cube;
      Ints own = new Ints();
      for (int dimacs : cube.toArray()) {
        int variable = Math.abs(dimacs);
        if (!frozen.get(variable)) {
          throw new IllegalArgumentException("variable " + variable + " is not frozen");
        } else if (numbering.lit(dimacs) >= 0) {
          own.add(numbering.lit(dimacs));
        } else if (inNoClause.contains(-dimacs)) {
          contradictory = true;
        } else if (inNoClause.add(dimacs) && counted.get(variable)) {
          doublings--;
        }
      }
      lits = own.toArray();
    }

    /** Returns the user's count for a search's. */
    BigInteger scaled(BigInteger models) {
      return contradictory ? BigInteger.ZERO : models.shiftLeft(doublings);
    }

    /** Returns in how many models a variable is true, given a search's count and its marginals. */
    BigInteger whereTrue(int variable, BigInteger models, BigInteger[] marginals) {
      if (variable < 1 || !counted.get(variable) || !frozen.get(variable)) {
        throw new IllegalArgumentException("variable " + variable + " is not counted and frozen");
      } else if (numbering.lit(variable) >= 0) {
        return scaled(marginals[numbering.lit(variable) >> 1]);
      } else if (inNoClause.contains(-variable)) {
        return BigInteger.ZERO;
      }
      return scaled(models).shiftRight(inNoClause.contains(variable) ? 0 : 1);
    }
  }
}
