package org.cubeandconquer.engine;

import java.util.function.Consumer;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.cubeandconquer.api.spi.Context;

/** Makes conquer strategies from the body of a worker. */
final class Strategies {
  private Strategies() {}

  static ConquerStrategy of(Consumer<ConquerWorker> body) {
    return new ConquerStrategy() {
      @Override
      public String name() {
        return "test";
      }

      @Override
      public void conquer(ConquerJob job, Context context) {
        job.run(job.threads(), body);
      }
    };
  }
}
