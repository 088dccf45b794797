package org.knotdb.engine.homfly.internal;

import static org.knotdb.engine.homfly.internal.Factorials.factorial;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knotdb.engine.Meter;
import org.knotdb.engine.diagram.Diagram;

/** A prime diagram, the order in which to sweep its crossings, and what that is likely to cost. */
public final class Plan {
  /** A sweep no larger than this takes microseconds, which a rehearsal would only add to. */
  static final int SMALL_CROSSINGS = 24;

  private static final int SMALL_WIDTH = 5;

  private final Diagram diagram;
  private final int[] order;
  private final int width;
  private final boolean reversible;
  private final @Nullable CostModel model;

  Plan(Diagram diagram, int[] order) {
    this.diagram = diagram;
    this.order = order;
    int widest = 0;
    int enclosed = 0;
    int before = 0;
    for (int strands : Orders.strandsAfter(diagram, order)) {
      widest = Math.max(widest, strands);
      enclosed += strands == before - 2 ? 1 : 0;
      before = strands;
    }
    this.width = widest;
    this.reversible = enclosed == 1;
    boolean small = order.length <= SMALL_CROSSINGS && width <= SMALL_WIDTH;
    this.model = small || width > State.MAX_STRANDS ? null : new CostModel(diagram, order);
  }

  public Diagram diagram() {
    return diagram;
  }

  int crossingAt(int step) {
    return order[step];
  }

  /** The most strands that cross the disc at once, which is half its boundary arcs. */
  public int width() {
    return width;
  }

  /** The same cuts from the other side, unless the outside of the disc falls apart on the way. */
  Optional<Plan> backwards() {
    int[] backwards = new int[order.length];
    Arrays.setAll(backwards, step -> order[order.length - 1 - step]);
    return reversible ? Optional.of(new Plan(diagram, backwards)) : Optional.empty();
  }

  /** The same order on the reversed link, which has the same polynomial but other layers. */
  Plan reversed() {
    return new Plan(diagram.reverse(), order);
  }

  /** The estimated time on one thread. */
  public double estimatedNanos() {
    if (model != null) {
      return model.nanos[order.length - 1];
    }
    return width > State.MAX_STRANDS ? 100 * factorial(width) : 0;
  }

  double estimatedBytes() {
    return model != null ? model.peakBytes : 100 * factorial(width);
  }

  /** Whether the sweep is long enough to watch its budget and report progress. */
  boolean isLong() {
    return model != null;
  }

  double fractionDoneAfter(int step) {
    return model != null ? model.nanos[step] / estimatedNanos() : 1;
  }

  void requireBudget(Meter meter) {
    meter.check();
    if (width > SMALL_WIDTH || estimatedNanos() > 1e6 || meter.budget().bytes() < 1 << 20) {
      meter.requireMemory(estimatedBytes(), toString());
      meter.requireTime(estimatedNanos() / meter.budget().threads(), toString());
    }
  }

  @Override
  public String toString() {
    return "a sweep of width " + width + " over " + order.length + " crossings";
  }
}
