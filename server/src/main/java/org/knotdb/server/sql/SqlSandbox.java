package org.knotdb.server.sql;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knotdb.db.Catalogue;
import org.knotdb.engine.InvalidInputException;
import org.knotdb.server.sql.Query.Reply;

/**
 * Runs untrusted SQL on the public views.
 *
 * <p>Grants alone do not contain a query: a user who may only select can still lock rows, lift its
 * own time-out, and exhaust the heap, upon which H2 closes the database for everyone. So queries
 * never touch the live catalogue. They run in child processes with their own heap, on a read-only
 * {@link Snapshot}, and are killed at the deadline. Nothing is copied or started before the first
 * query. Callers bound how many queries run at once; each has a process to itself.
 */
public final class SqlSandbox implements AutoCloseable {
  private final Catalogue catalogue;
  private final SqlLimits limits;
  private final Object copying = new Object();
  private @Nullable Snapshot current;
  private boolean closed;

  /** A sandbox that follows the changes of a catalogue. */
  public SqlSandbox(Catalogue catalogue, SqlLimits limits) {
    this.catalogue = catalogue;
    this.limits = limits;
  }

  /**
   * Runs one query, with a value for each {@code ?} in it.
   *
   * @throws InvalidInputException if it is wrong, or anything but one query
   * @throws org.knotdb.engine.OverBudgetException if it runs out of time or memory
   */
  public SqlResult query(String sql, List<@Nullable Object> params) throws IOException {
    Snapshot snapshot;
    QueryProcess process;
    synchronized (copying) {
      snapshot = freshSnapshot();
      synchronized (this) {
        if (closed) {
          snapshot.discard();
          throw new IOException("knotdb is stopping");
        }
        current = snapshot;
        process = snapshot.reserve();
      }
    }
    Reply reply = snapshot.ask(process, new Query(sql, params, limits.rows(), limits.bytes()));
    if (reply.refusal() != null) {
      throw new InvalidInputException(reply.refusal());
    }
    return new SqlResult(reply.columns(), reply.rows(), reply.truncated(), snapshot.isComplete());
  }

  /** Does not wait for a copy that is being made. */
  @Override
  public synchronized void close() {
    closed = true;
    if (current != null) {
      current.discard();
    }
  }

  private Snapshot freshSnapshot() throws IOException {
    Snapshot old = current;
    if (old != null && !old.isStale(catalogue)) {
      return old;
    }
    Snapshot fresh = new Snapshot(catalogue, limits);
    if (old != null) {
      old.retire();
    }
    return fresh;
  }
}
