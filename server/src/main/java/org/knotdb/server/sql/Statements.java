package org.knotdb.server.sql;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import org.h2.message.DbException;
import org.h2.util.ScriptReader;
import org.jspecify.annotations.Nullable;

/**
 * Splits a script into statements as it arrives, at the semicolons outside quotes and comments. The
 * script is in UTF-8, or in UTF-16 with a byte order mark.
 */
public final class Statements {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final ScriptReader script;

  /** Waits for the first byte, which tells the encoding. */
  public Statements(InputStream in) throws IOException {
    InputStream bytes = new BufferedInputStream(in);
    bytes.mark(1);
    boolean wide = bytes.read() >= 0xFE;
    bytes.reset();
    this.script = new ScriptReader(new InputStreamReader(bytes, wide ? UTF_16 : UTF_8));
    script.setSkipRemarks(true);
  }

  /** The next statement that is more than blanks and comments, or null at the end. */
  public @Nullable String next() throws IOException {
    try {
      for (String text = script.readStatement(); text != null; text = script.readStatement()) {
        String statement = text.replace(BYTE_ORDER_MARK, "").strip();
        if (!statement.isEmpty()) {
          return statement;
        }
      }
      return null;
    } catch (DbException e) {
      throw new IOException("the script cannot be read", e);
    }
  }
}
