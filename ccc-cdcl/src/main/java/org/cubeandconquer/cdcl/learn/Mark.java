package org.cubeandconquer.cdcl.learn;

/** The marks that analysis leaves on the trail's variables. */
final class Mark {
  /** It took part in the conflict; below the conflict's level, it is in the first-UIP clause. */
  static final int SEEN = 1;

  /** The clause's other literals imply it. */
  static final int IMPLIED = 2;

  /** It was found not to be implied. */
  static final int POISON = 4;

  /** It is on the way to its level's unique implication point. */
  static final int OPEN = 8;

  private Mark() {}
}
