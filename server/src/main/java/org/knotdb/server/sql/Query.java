package org.knotdb.server.sql;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link QueryRunner} is asked, as one line of JSON. */
record Query(String sql, List<@Nullable Object> params, int maxRows, long maxBytes) {
  /** What it answers, as one line of JSON: a table, or else the reason for refusing. */
  record Reply(
      List<String> columns,
      List<List<@Nullable Object>> rows,
      boolean truncated,
      @Nullable String refusal) {
    static Reply refused(String reason) {
      return new Reply(List.of(), List.of(), false, reason);
    }
  }
}
