package org.cubeandconquer.cdcl.question;

import org.cubeandconquer.cdcl.search.Search;

/** The searches after a question's first. They share its limits, and release no variable. */
@FunctionalInterface
public interface Calls {
  /** Searches under a cube in the user's numbers, and leaves any model on the trail. */
  Search.Outcome search(int[] cube);
}
