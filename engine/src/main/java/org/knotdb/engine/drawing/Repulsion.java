package org.knotdb.engine.drawing;

import java.util.Arrays;

/**
 * The energy that keeps beads away from the segments they do not end.
 *
 * <p>Within a range r of a segment, a bead at distance d costs a multiple of (r/d - 1)². The range
 * is shorter for a bead that is only a few segments away along the wire, so that a gentle curve or
 * a square crossing costs nothing.
 */
final class Repulsion {
  private static final double STRENGTH = 4;

  /** The range for a bead one, two, and three or more segments away. */
  private static final double[] RANGE = {0.6, 1.1, 1.7};

  /** Pairs are listed this far beyond their range, so that the list outlasts several moves. */
  private static final double MARGIN = 1.2;

  private final Wire wire;
  private final int[][] adjacent;
  private double[] listedAt;

  /** Four numbers a pair: the bead, the two ends of the segment, and the index of their range. */
  private int[] pairs = new int[1024];

  private int end;
  private double clearance;

  Repulsion(Wire wire) {
    this.wire = wire;
    adjacent = new int[wire.beads()][];
    for (int crossing = 0; crossing < wire.shadow.crossings(); crossing++) {
      int first = 4 * crossing;
      adjacent[crossing] = new int[4];
      Arrays.setAll(adjacent[crossing], slot -> wire.beadAlong(first + slot));
    }
    for (int[] arc : wire.arcs) {
      for (int i = 1; i + 1 < arc.length; i++) {
        adjacent[arc[i]] = new int[] {arc[i - 1], arc[i + 1]};
      }
    }
    listedAt = wire.xy.clone();
    listPairs();
  }

  /** At the last evaluation, no bead was nearer than this to a segment that it does not end. */
  double clearance() {
    return clearance;
  }

  /** Returns the energy and adds its gradient. */
  double evaluate(double[] gradient) {
    if (hasDrifted()) {
      listedAt = wire.xy.clone();
      listPairs();
    }
    double[] xy = wire.xy;
    double energy = 0;
    clearance = RANGE[0];
    for (int i = 0; i < end; i += 4) {
      int bead = pairs[i];
      int from = pairs[i + 1];
      int to = pairs[i + 2];
      double range = RANGE[pairs[i + 3]];
      double squared = wire.squaredDistance(bead, from, to);
      if (squared >= range * range) {
        continue;
      }
      double distance = Math.sqrt(squared);
      clearance = Math.min(clearance, distance);
      double excess = range / distance - 1;
      energy += STRENGTH * excess * excess;
      double slope = -2 * STRENGTH * excess * range / (squared * distance);
      double t = wire.foot(bead, from, to);
      for (int axis = 0; axis < 2; axis++) {
        double away = xy[2 * bead + axis] - (1 - t) * xy[2 * from + axis] - t * xy[2 * to + axis];
        gradient[2 * bead + axis] += slope * away;
        gradient[2 * from + axis] -= slope * away * (1 - t);
        gradient[2 * to + axis] -= slope * away * t;
      }
    }
    return energy;
  }

  private boolean hasDrifted() {
    for (int i = 0; i < listedAt.length; i += 2) {
      double dx = wire.xy[i] - listedAt[i];
      double dy = wire.xy[i + 1] - listedAt[i + 1];
      if (4 * (dx * dx + dy * dy) > MARGIN * MARGIN) {
        return true;
      }
    }
    return false;
  }

  private void listPairs() {
    int far = RANGE.length - 1;
    BeadGrid grid = new BeadGrid(wire.xy, RANGE[far] + MARGIN);
    int[] ranges = new int[wire.beads()];
    Arrays.fill(ranges, far);
    end = 0;
    for (int[] arc : wire.arcs) {
      for (int i = 1; i < arc.length; i++) {
        int from = arc[i - 1];
        int to = arc[i];
        markAround(from, to, ranges, 0, 1);
        for (int bead : grid.near(from, to, RANGE[far] + MARGIN)) {
          double reach = RANGE[ranges[bead]] + MARGIN;
          if (bead != from && bead != to && wire.squaredDistance(bead, from, to) < reach * reach) {
            add(bead, from, to, ranges[bead]);
          }
        }
        markAround(from, to, ranges, far, far);
      }
    }
  }

  /** Marks the beads one and two steps along the wire from a segment. */
  private void markAround(int from, int to, int[] marks, int oneStep, int twoSteps) {
    int[][] sides = {adjacent[from], adjacent[to]};
    for (int[] side : sides) {
      for (int next : side) {
        for (int beyond : adjacent[next]) {
          marks[beyond] = twoSteps;
        }
      }
    }
    for (int[] side : sides) {
      for (int next : side) {
        marks[next] = oneStep;
      }
    }
  }

  private void add(int bead, int from, int to, int range) {
    if (end == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * end);
    }
    pairs[end++] = bead;
    pairs[end++] = from;
    pairs[end++] = to;
    pairs[end++] = range;
  }
}
