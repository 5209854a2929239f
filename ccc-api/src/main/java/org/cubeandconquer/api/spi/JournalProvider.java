package org.cubeandconquer.api.spi;

import java.io.IOException;
import java.nio.file.Path;
import org.cubeandconquer.api.InputException;

/** A place that keeps the records of a long run. What the records say is the engine's business. */
public interface JournalProvider extends Provider {
  /**
   * Opens a journal for one writer, or makes an empty one. One that exists is not changed before
   * the first write.
   *
   * @throws InputException if it is in use, damaged or of a newer version
   */
  Journal open(Path folder, Context context) throws IOException;

  /**
   * Opens a journal only to read it, as it stands now. Another process may be writing to it.
   *
   * @throws InputException if there is none, or it is damaged or of a newer version
   */
  Journal openToRead(Path folder, Context context) throws IOException;
}
