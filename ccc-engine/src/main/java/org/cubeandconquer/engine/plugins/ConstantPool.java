package org.cubeandconquer.engine.plugins;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads what a class file refers to, as section 4.4 of the JVM's specification lays it out. */
final class ConstantPool {
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;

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

  private final int[] tags;
  private final int[] firsts;
  private final int[] seconds;
  private final String[] texts;

  private ConstantPool(DataInputStream in) throws IOException {
    in.skipNBytes(8);
    int count = in.readUnsignedShort();
    tags = new int[count];
    firsts = new int[count];
    seconds = new int[count];
    texts = new String[count];
    for (int i = 1; i < count; i += tags[i] == LONG || tags[i] == DOUBLE ? 2 : 1) {
      tags[i] = in.readUnsignedByte();
      switch (tags[i]) {
        case UTF8 -> texts[i] = in.readUTF();
        case LONG, DOUBLE -> in.skipNBytes(8);
        case 15 -> in.skipNBytes(3);
        case CLASS, 8, 16, 19, 20 -> firsts[i] = in.readUnsignedShort();
        default -> {
          firsts[i] = in.readUnsignedShort();
          seconds[i] = in.readUnsignedShort();
        }
      }
    }
  }

  /** Returns the classes, fields and methods that a class file names. */
  static List<Use> uses(byte[] code) throws IOException {
    try {
      return new ConstantPool(new DataInputStream(new ByteArrayInputStream(code))).uses();
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("a constant lies outside the pool", e);
    }
  }

  private List<Use> uses() throws IOException {
    List<Use> uses = new ArrayList<>();
    for (int i = 1; i < tags.length; i++) {
      if (tags[i] == CLASS) {
        uses.add(new Use(className(i), "", ""));
      } else if (tags[i] == FIELD || tags[i] == METHOD || tags[i] == INTERFACE_METHOD) {
        int nameAndType = seconds[i];
        uses.add(
            new Use(className(firsts[i]), text(firsts[nameAndType]), text(seconds[nameAndType])));
      }
    }
    return uses;
  }

  private String className(int index) throws IOException {
    return text(firsts[index]).replace('/', '.');
  }

  private String text(int index) throws IOException {
    if (tags[index] != UTF8) {
      throw new IOException("a constant is of the wrong kind");
    }
    return texts[index];
  }
}
