package org.cubeandconquer.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cubes, models, and the way back from a simplified formula's model. */
class AssignmentsTest {
  @Test
  void aCubeIsOrderedAndImmutable() {
    int[] literals = {4, -2};
    Cube cube = Cube.of(literals);
    literals[0] = 1;
    cube.toArray()[1] = 1;
    assertArrayEquals(new int[] {-4, 2}, cube.negation());
    assertTrue(cube.contains(-2));
    assertFalse(cube.contains(2));
    assertNotEquals(Cube.of(-2, 4), cube);
  }

  @Test
  void aModelIsFalseWhereItSaysNothing() {
    Model model = Model.of(3, -4);
    assertArrayEquals(new int[] {-1, -2, 3, -4}, model.toArray());
    assertTrue(model.satisfies(Cube.of(3, -1, -99)));
    assertFalse(model.satisfies(Cube.of(3, 4)));
    assertEquals(Model.of(-1, -2, -3), model.resized(2).resized(3));
  }

  @Test
  void aModelKeepsOnlyTheBitsOfItsVariables() {
    BitSet bits = new BitSet();
    bits.set(0, 10);
    Model model = Model.of(2, bits);
    bits.clear();
    model.trueVariables().clear();
    assertEquals(Model.of(1, 2), model);
  }

  @Test
  void aModelWithWideGapsIsLikeAnyOther() {
    Model sparse = Model.of(9000, 3, -5000, 7000, 5000, -9000, 7000);
    BitSet bits = new BitSet();
    IntStream.of(3, 5000, 7000).forEach(bits::set);
    Model dense = Model.of(9000, bits);
    assertEquals(dense, sparse);
    assertEquals(dense.hashCode(), sparse.hashCode());
    assertEquals(bits, sparse.trueVariables());
    assertArrayEquals(dense.toArray(), sparse.toArray());
    assertEquals(Model.of(3, 5000, -9000), sparse.resized(6999).resized(9000));
    assertNotEquals(Model.of(3, 5000, -9000), sparse);
  }

  /** Variable 3 was defined as 1 ∧ 2, and eliminated after 4, which was defined as ¬3. */
  @ParameterizedTest
  @CsvSource({"1, 2, 3", "1, -2, -3", "-1, 2, -3", "-1, -2, -3"})
  void aReconstructionRestoresEliminatedVariablesFromTheLastToTheFirst(int a, int b, int and) {
    Formula steps =
        Formula.builder().add(4, 3).add(-4, -3).add(3, -1, -2).add(-3, 1).add(-3, 2).build();
    assertEquals(
        Model.of(a, b, and, and > 0 ? -4 : 4),
        Reconstruction.of(steps).extend(Model.of(a, b, -and)));
  }

  @Test
  void aStepNeedsAWitness() {
    assertThrows(IllegalArgumentException.class, () -> Reconstruction.of(Formula.of(new int[0])));
  }
}
