package com.example.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QueensTest {
  @Test
  void countsThePlacements() {
    assertEquals(
        List.of(1L, 0L, 0L, 2L, 10L, 4L, 40L, 92L),
        IntStream.rangeClosed(1, 8).mapToObj(Queens::placements).toList());
  }
}
