package org.knotdb.server.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Gets a failure to write past {@link java.io.PrintWriter}, which would swallow it, so that a full
 * disk or a closed pipe ends the command. The failure is raised once; later output is dropped.
 */
final class LoudOutputStream extends OutputStream {
  private final OutputStream out;
  private boolean failed;

  LoudOutputStream(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (failed) {
      return;
    }
    try {
      out.write(bytes, offset, length);
      out.flush();
    } catch (IOException e) {
      failed = true;
      throw new UncheckedIOException(new IOException("cannot write: " + e.getMessage(), e));
    }
  }
}
