package org.cubeandconquer.engine.journal;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * The hash of the given cubes of every shard, which ties the shards' journals together. It is
 * immutable, and can be continued without the cubes that it has seen.
 */
public final class CubesHash {
  private final MessageDigest digest;

  private CubesHash(MessageDigest digest) {
    this.digest = digest;
  }

  /** Returns the hash of no cubes. */
  public static CubesHash empty() {
    try {
      return new CubesHash(MessageDigest.getInstance("SHA-256"));
    } catch (NoSuchAlgorithmException inEveryJdk) {
      throw new IllegalStateException(inEveryJdk);
    }
  }

  /** Returns the hash of these cubes and then some more. */
  public CubesHash plus(List<CubeBlock> blocks) {
    Encodable more =
        out -> {
          for (CubeBlock block : blocks) {
            out.number(block.formula().clauses()).cubes(block.cubes());
          }
        };
    MessageDigest longer = copy();
    try {
      more.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), longer));
    } catch (IOException impossible) {
      throw new IllegalStateException(impossible);
    }
    return new CubesHash(longer);
  }

  String hex() {
    return HexFormat.of().formatHex(copy().digest());
  }

  private MessageDigest copy() {
    try {
      return (MessageDigest) digest.clone();
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException("this JVM's SHA-256 cannot be continued", e);
    }
  }
}
