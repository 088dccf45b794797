package org.knotdb.engine.homfly.internal;

import static org.knotdb.engine.diagram.Darts.crossing;
import static org.knotdb.engine.diagram.Darts.dart;

import org.knotdb.engine.diagram.Diagram;

/** Measures and improves an order in which a disc takes in the crossings. */
final class Orders {
  private Orders() {}

  /**
   * Puts off each crossing that leaves the boundary as long as it was, to where the boundary is
   * shortest before any neighbour needs it. Neighbours keep their order, so runs stay runs.
   */
  static int[] postpone(Diagram diagram, int[] order) {
    int[] strandsAfter = strandsAfter(diagram, order);
    for (int step = order.length - 2; step > 0; step--) {
      int c = order[step];
      if (strandsAfter[step] != strandsAfter[step - 1]) {
        continue;
      }
      int best = step;
      for (int later = step + 1; later < order.length && !meet(diagram, c, order[later]); later++) {
        best = strandsAfter[later] < strandsAfter[best] ? later : best;
      }
      System.arraycopy(order, step + 1, order, step, best - step);
      System.arraycopy(strandsAfter, step + 1, strandsAfter, step, best - step);
      order[best] = c;
    }
    return order;
  }

  /** The number of strands that cross the disc after each step. */
  static int[] strandsAfter(Diagram diagram, int[] order) {
    int[] strandsAfter = new int[order.length];
    byte[] arcsIntoDisc = new byte[order.length];
    for (int step = 0, strands = 0; step < order.length; step++) {
      strands += 2 - arcsIntoDisc[order[step]];
      strandsAfter[step] = strands;
      for (int slot = 0; slot < 4; slot++) {
        arcsIntoDisc[crossing(diagram.mate(dart(order[step], slot)))]++;
      }
    }
    return strandsAfter;
  }

  private static boolean meet(Diagram diagram, int one, int other) {
    for (int slot = 0; slot < 4; slot++) {
      if (crossing(diagram.mate(dart(one, slot))) == other) {
        return true;
      }
    }
    return false;
  }
}
