package org.knotdb.engine.decomposition;

import static org.knotdb.engine.diagram.Darts.crossing;
import static org.knotdb.engine.diagram.Darts.dart;

import java.util.SplittableRandom;
import org.knotdb.engine.Meter;
import org.knotdb.engine.diagram.Diagram;

/**
 * Orders the crossings so that few arcs leave those that have come so far. It grows one region,
 * always by a crossing with the most arcs into it, and keeps the best of many seeded tries.
 */
final class GrowingRegion {
  private static final int STEPS_IN_ALL = 1 << 22;
  private static final int MOST_TRIES = 1000;

  private GrowingRegion() {}

  static int[] order(Diagram diagram, Meter meter, long seed) {
    int n = diagram.crossings();
    SplittableRandom random = new SplittableRandom(seed);
    int[] best = new int[n];
    double leastCost = Double.NaN;
    for (int tries = Math.min(MOST_TRIES, 1 + STEPS_IN_ALL / (1 + n * n)); tries > 0; tries--) {
      meter.check();
      int[] order = new int[n];
      double cost = grow(diagram, random, order);
      if (Double.isNaN(leastCost) || cost < leastCost) {
        best = order;
        leastCost = cost;
      }
    }
    return best;
  }

  /** Fills in an order, and returns a cost that grows fourfold with each arc that leaves. */
  private static double grow(Diagram diagram, SplittableRandom random, int[] order) {
    int arc = 1 << 16;
    int[] priority = random.ints(order.length, 0, arc).toArray();
    double cost = 0;
    for (int step = 0, leaving = 0; step < order.length; step++) {
      int next = 0;
      for (int c = 1; c < order.length; c++) {
        next = priority[c] > priority[next] ? c : next;
      }
      order[step] = next;
      leaving += 4 - 2 * (priority[next] / arc);
      priority[next] = Integer.MIN_VALUE;
      for (int slot = 0; slot < 4; slot++) {
        int neighbour = crossing(diagram.mate(dart(next, slot)));
        priority[neighbour] += arc;
        leaving -= neighbour == next ? 1 : 0;
      }
      cost += Math.pow(4, leaving);
    }
    return cost;
  }
}
