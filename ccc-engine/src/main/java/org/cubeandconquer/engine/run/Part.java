package org.cubeandconquer.engine.run;

import com.google.common.base.Suppliers;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Provider;

/**
 * A provider, with the seed and the options that it is called with. It is looked up only when it is
 * needed, so a run needs no module whose parts it does not call.
 */
public final class Part<P extends Provider> {
  private final String kind;
  private final Supplier<P> provider;
  private final Function<P, Context> context;

  public Part(String kind, Supplier<P> provider, Function<P, Context> context) {
    this.kind = kind;
    this.provider = Suppliers.memoize(provider::get);
    this.context = context;
  }

  /** Returns the name of its kind, such as {@code cutoff}. */
  public String kind() {
    return kind;
  }

  public P provider() {
    return provider.get();
  }

  /** Returns the context to call the provider with. From then on the part counts as used. */
  public Context context() {
    return context.apply(provider());
  }

  /** Calls the provider with its context. */
  public <T> T create(BiFunction<P, Context, T> factory) {
    return factory.apply(provider(), context());
  }
}
