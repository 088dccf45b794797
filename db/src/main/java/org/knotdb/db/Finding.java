package org.knotdb.db;

import org.jspecify.annotations.Nullable;
import org.knotdb.engine.decomposition.NiceDecomposition;
import org.knotdb.engine.homfly.Outcome;

/** What came of a {@link Task}, ready for {@link WorkQueue#store}. */
public final class Finding {
  private static final int OVERHEAD = 500;

  final Task.Origin origin;
  final long entry;
  final int crossings;
  final int attempts;
  final @Nullable Solution solution;
  final @Nullable String failure;

  private Finding(Task task, @Nullable Solution solution, @Nullable String failure) {
    this.origin = task.origin;
    this.entry = task.id;
    this.crossings = task.crossings();
    this.attempts = task.attempts() + 1;
    this.solution = solution;
    this.failure = failure;
  }

  /** Also derives the other invariants, so call it on a thread that computes. */
  public static Finding computed(
      Task task, Outcome.Computed homfly, int signature, NiceDecomposition decomposition) {
    return new Finding(task, new Solution(homfly, signature, decomposition), null);
  }

  /** The entry goes to the backlog, to wait for a larger budget. */
  public static Finding setAside(Task task) {
    return new Finding(task, null, null);
  }

  public static Finding failed(Task task, String reason) {
    return new Finding(task, null, reason);
  }

  /** About how much heap it takes until it is stored. */
  public int heapBytes() {
    return OVERHEAD + (solution == null ? 0 : solution.packedBytes());
  }
}
