package org.cubeandconquer.count.search;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;

/**
 * A cache's milestones as bytes. Keys mean something only in one simplified problem, so the bytes
 * start with its SHA-256. Then come each milestone's decision, and its key and its count, each
 * after its length.
 */
public final class Milestones {
  /** It must rise whenever the bytes or the keys change their meaning. */
  private static final int VERSION = 1;

  private final byte[] fingerprint;

  public Milestones(Layout layout) {
    MessageDigest digest = sha256();
    digest.update(bytesOf(VERSION, layout.counted.length));
    for (boolean counted : layout.counted) {
      digest.update((byte) (counted ? 1 : 0));
    }
    for (int[] clause : layout.clauses) {
      digest.update(bytesOf(clause.length));
      digest.update(bytesOf(clause));
    }
    fingerprint = digest.digest();
  }

  public byte[] save(Cache cache) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(fingerprint);
    for (Component milestone : cache.milestones()) {
      out.writeBytes(bytesOf(milestone.decision));
      for (byte[] field : List.of(milestone.key, requireNonNull(milestone.count).toByteArray())) {
        out.writeBytes(bytesOf(field.length));
        out.writeBytes(field);
      }
    }
    return out.toByteArray();
  }

  /** Puts saved milestones into a cache, or returns false if they are of another problem. */
  public boolean restore(byte[] saved, Cache cache) {
    if (!Arrays.equals(fingerprint, Arrays.copyOf(saved, fingerprint.length))) {
      return false;
    }
    ByteBuffer in = ByteBuffer.wrap(saved).position(fingerprint.length);
    while (in.hasRemaining()) {
      int decision = in.getInt();
      Component milestone = new Component(field(in), decision);
      milestone.count = new BigInteger(field(in));
      cache.promote(milestone, List.of());
      cache.intern(milestone);
    }
    return true;
  }

  private static byte[] field(ByteBuffer in) {
    byte[] field = new byte[in.getInt()];
    in.get(field);
    return field;
  }

  private static byte[] bytesOf(int... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * numbers.length);
    bytes.asIntBuffer().put(numbers);
    return bytes.array();
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform must have SHA-256", e);
    }
  }
}
