package org.knotdb.server.sql;

import java.time.Duration;

/**
 * What one query may take.
 *
 * @param deadline after which the query is killed
 * @param rows after which the answer is truncated
 * @param bytes of JSON, after which the answer is truncated
 * @param heapBytes the heap of the process that runs the query
 */
public record SqlLimits(Duration deadline, int rows, long bytes, long heapBytes) {
  /** The limits for strangers' queries. */
  public static final SqlLimits DEFAULT =
      new SqlLimits(Duration.ofSeconds(30), 100_000, 16L << 20, 1L << 30);
}
