package org.cubeandconquer.testkit.contract;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Streams that notice what a provider does to them. */
final class Streams {
  private Streams() {}

  /** Gives a few bytes at a time, as a pipe may. */
  static final class Source extends ByteArrayInputStream {
    boolean closed;

    Source(byte[] bytes) {
      super(bytes);
    }

    @Override
    public synchronized int read(byte[] buffer, int offset, int length) {
      return super.read(buffer, offset, Math.min(length, 61));
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  /** Keeps what is written. */
  static final class Sink extends ByteArrayOutputStream {
    boolean closed;

    @Override
    public void close() {
      closed = true;
    }
  }

  /** Refuses every byte. */
  static final class FullDisk extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      throw new IOException("the disk is full");
    }

    @Override
    public void write(byte[] buffer, int offset, int length) throws IOException {
      write(0);
    }
  }
}
