package org.cubeandconquer.icnf.read;

import org.cubeandconquer.api.spi.FormulaFormat;

/** A listener that answers in a competition's form when the file is in it. */
public interface CompetitionListener extends FormulaFormat.Listener {
  /** Hears that the file is in the Model Counting Competition's format. */
  void countingCompetition();
}
