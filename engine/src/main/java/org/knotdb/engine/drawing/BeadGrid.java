package org.knotdb.engine.drawing;

import java.util.Arrays;

/** Beads sorted into square cells, to find those near a segment without looking at them all. */
final class BeadGrid {
  private static final int NONE = -1;

  private final double[] xy;
  private final double cell;
  private final double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
  private final int[] cells = new int[2];
  private final int[] firstInCell;
  private final int[] nextInCell;
  private final int[] found;

  /** The cells are at least as wide as asked, and not many more than the beads. */
  BeadGrid(double[] xy, double narrowestCell) {
    this.xy = xy;
    double[] most = {-Double.MAX_VALUE, -Double.MAX_VALUE};
    for (int i = 0; i < xy.length; i++) {
      least[i % 2] = Math.min(least[i % 2], xy[i]);
      most[i % 2] = Math.max(most[i % 2], xy[i]);
    }
    double area = (most[0] - least[0]) * (most[1] - least[1]);
    cell = Math.max(narrowestCell, Math.sqrt(area / xy.length));
    Arrays.setAll(cells, axis -> 1 + (int) ((most[axis] - least[axis]) / cell));
    firstInCell = new int[cells[0] * cells[1]];
    Arrays.fill(firstInCell, NONE);
    nextInCell = new int[xy.length / 2];
    found = new int[xy.length / 2];
    for (int bead = 0; bead < nextInCell.length; bead++) {
      int home = index(xy[2 * bead], 0) * cells[1] + index(xy[2 * bead + 1], 1);
      nextInCell[bead] = firstInCell[home];
      firstInCell[home] = bead;
    }
  }

  /** Every bead within {@code reach} of the segment between two beads, and perhaps some more. */
  int[] near(int from, int to, double reach) {
    int left = index(Math.min(xy[2 * from], xy[2 * to]) - reach, 0);
    int right = index(Math.max(xy[2 * from], xy[2 * to]) + reach, 0);
    int bottom = index(Math.min(xy[2 * from + 1], xy[2 * to + 1]) - reach, 1);
    int top = index(Math.max(xy[2 * from + 1], xy[2 * to + 1]) + reach, 1);
    int count = 0;
    for (int column = left; column <= right; column++) {
      for (int row = bottom; row <= top; row++) {
        for (int b = firstInCell[column * cells[1] + row]; b != NONE; b = nextInCell[b]) {
          found[count++] = b;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  private int index(double coordinate, int axis) {
    return Math.max(0, Math.min(cells[axis] - 1, (int) ((coordinate - least[axis]) / cell)));
  }
}
