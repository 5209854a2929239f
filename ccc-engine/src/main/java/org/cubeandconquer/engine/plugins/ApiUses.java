package org.cubeandconquer.engine.plugins;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists the classes, fields and methods that a class file names. They are all in its constant pool,
 * which section 4.4 of the JVM's specification describes.
 */
final class ApiUses {
  /** The bytes of the signature and the version, which come before the pool. */
  private static final int HEADER = 8;

  private static final int TEXT = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;
  private static final int NAME_AND_TYPE = 12;

  /** A text, or the places in the pool of up to two other constants. */
  private record Constant(int tag, String text, int first, int second) {
    static final Constant OTHER = new Constant(0, "", 0, 0);
  }

  /**
   * A class, or a member of one.
   *
   * @param member is empty for the class itself
   */
  record Use(String owner, String member, String descriptor) {
    @Override
    public String toString() {
      return member.isEmpty() ? owner : owner + "." + member;
    }
  }

  private ApiUses() {}

  static List<Use> in(byte[] code) throws IOException {
    List<Constant> pool = readPool(new DataInputStream(new ByteArrayInputStream(code)));
    List<Use> uses = new ArrayList<>();
    try {
      for (Constant constant : pool) {
        switch (constant.tag) {
          case CLASS -> uses.add(new Use(className(constant, pool), "", ""));
          case FIELD, METHOD, INTERFACE_METHOD -> {
            String owner = className(pool.get(constant.first), pool);
            Constant member = pool.get(constant.second);
            uses.add(new Use(owner, pool.get(member.first).text, pool.get(member.second).text));
          }
          default -> {}
        }
      }
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("a constant refers to one that is not there", e);
    }
    return uses;
  }

  private static String className(Constant type, List<Constant> pool) {
    return pool.get(type.first).text.replace('/', '.');
  }

  private static List<Constant> readPool(DataInputStream in) throws IOException {
    in.skipNBytes(HEADER);
    int size = in.readUnsignedShort();
    // The first place is never used, nor the one after a long or a double.
    List<Constant> pool = new ArrayList<>(List.of(Constant.OTHER));
    while (pool.size() < size) {
      int tag = in.readUnsignedByte();
      pool.add(read(tag, in));
      if (tag == LONG || tag == DOUBLE) {
        pool.add(Constant.OTHER);
      }
    }
    return pool;
  }

  private static Constant read(int tag, DataInputStream in) throws IOException {
    return switch (tag) {
      case TEXT -> new Constant(tag, in.readUTF(), 0, 0);
      case CLASS -> new Constant(tag, "", in.readUnsignedShort(), 0);
      case FIELD, METHOD, INTERFACE_METHOD, NAME_AND_TYPE ->
          new Constant(tag, "", in.readUnsignedShort(), in.readUnsignedShort());
      default -> {
        in.skipNBytes(bytesOfOther(tag));
        yield Constant.OTHER;
      }
    };
  }

  private static int bytesOfOther(int tag) throws IOException {
    return switch (tag) {
      case 8, 16, 19, 20 -> 2; // string, method type, module, package
      case 15 -> 3; // method handle
      case 3, 4, 17, 18 -> 4; // int, float, dynamic constant, dynamic call
      case LONG, DOUBLE -> 8;
      default -> throw new IOException("a constant has the unknown tag " + tag);
    };
  }
}
