package org.cubeandconquer.optimize.call;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.cubeandconquer.optimize.shared.Search;
import org.jspecify.annotations.Nullable;

/** A search that is made only once it is due, so that an easy problem does not pay for it. */
final class Later implements Search {
  private final BooleanSupplier due;
  private final Supplier<Search> maker;
  private @Nullable Search search;

  Later(BooleanSupplier due, Supplier<Search> maker) {
    this.due = due;
    this.maker = maker;
  }

  @Override
  public double quota() {
    return search != null ? search.quota() : due.getAsBoolean() ? 1 : 0;
  }

  @Override
  public long run(long work) {
    if (search == null) {
      search = maker.get();
    }
    return search.run(work);
  }
}
