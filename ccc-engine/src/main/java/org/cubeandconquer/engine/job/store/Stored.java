package org.cubeandconquer.engine.job.store;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file that goes with a closed cube.
 *
 * @param name its path within the folder of its kind
 * @param bytes its size, or {@link #DROPPED}
 * @param hash the SHA-256 of its bytes
 */
public record Stored(String name, long bytes, String hash) {
  /** The size of a proof that an outside checker has accepted, and that was not kept. */
  public static final long DROPPED = -1;

  /** It cannot lead out of its folder. */
  private static final Pattern NAME = Pattern.compile("([0-9]+-[0-9]+/)?[a-z0-9][-a-z0-9.]*");

  public Stored {
    checkArgument(NAME.matcher(name).matches(), "'%s' is no name of a job's file", name);
  }

  public boolean isDropped() {
    return bytes == DROPPED;
  }

  /** Returns whether a folder has a file of its name and size. */
  boolean isIn(Path folder) {
    return isDropped() || folder.resolve(name).toFile().length() == bytes;
  }

  static String word(@Nullable Stored file) {
    return file == null ? "-" : file.name + ":" + file.bytes + ":" + file.hash;
  }

  static @Nullable Stored parse(String word) {
    List<String> parts = Splitter.on(':').splitToList(word);
    checkArgument(parts.size() == 3 || word.equals("-"), "'%s' names no file", word);
    return word.equals("-")
        ? null
        : new Stored(parts.get(0), Long.parseLong(parts.get(1)), parts.get(2));
  }
}
