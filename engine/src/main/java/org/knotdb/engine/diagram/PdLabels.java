package org.knotdb.engine.diagram;

import static org.knotdb.engine.diagram.Darts.crossing;
import static org.knotdb.engine.diagram.Darts.opposite;
import static org.knotdb.engine.diagram.Darts.slot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.knotdb.engine.InvalidInputException;

/** The arc labels of a PD code, one for each dart: which darts they pair, and in what direction. */
final class PdLabels {
  private final int[] labels;

  /** The darts in order of label, so that the two ends of an arc are neighbours. */
  final int[] byLabel;

  final int[] mate;

  PdLabels(int[] labels) {
    this.labels = labels;
    this.byLabel = sortDarts(labels);
    this.mate = new int[labels.length];
    for (int i = 0; i < byLabel.length; i += 2) {
      int one = byLabel[i];
      int other = byLabel[i + 1];
      if (labels[one] != labels[other] || (i > 0 && labels[byLabel[i - 1]] == labels[one])) {
        throw unpairedLabels();
      }
      mate[one] = other;
      mate[other] = one;
    }
  }

  private static int[] sortDarts(int[] labels) {
    int[] darts = new int[labels.length];
    int least = 0;
    if (labels.length > 0) {
      least = labels[0];
      for (int label : labels) {
        least = Math.min(least, label);
      }
    }
    // Labels are nearly always consecutive, and then each dart's place is known.
    byte[] uses = new byte[labels.length / 2];
    for (int dart = 0; dart < labels.length; dart++) {
      long rank = (long) labels[dart] - least;
      if (rank >= uses.length || uses[(int) rank] == 2) {
        long[] keys = new long[labels.length];
        Arrays.setAll(keys, d -> (long) labels[d] << 32 | d);
        Arrays.sort(keys);
        Arrays.setAll(darts, i -> (int) keys[i]);
        break;
      }
      darts[2 * (int) rank + uses[(int) rank]++] = dart;
    }
    return darts;
  }

  private InvalidInputException unpairedLabels() {
    List<String> faults = new ArrayList<>();
    for (int from = 0, to = 0; from < byLabel.length && faults.size() < 4; from = to) {
      int label = labels[byLabel[from]];
      while (to < byLabel.length && labels[byLabel[to]] == label) {
        to++;
      }
      if (to - from != 2) {
        faults.add(
            "label " + label + " appears " + (to - from == 1 ? "once" : to - from + " times"));
      }
    }
    return new InvalidInputException(
        "every arc label must appear twice, but " + String.join(", ", faults));
  }

  /**
   * Finds the sign of each crossing. Slot 0 gives the direction of each component that passes
   * under. Any other runs from its least label towards the lesser neighbour; if it has only two
   * arcs, the lesser runs into the crossing that is listed first.
   */
  boolean[] inferSigns() {
    boolean[] positive = new boolean[labels.length / 4];
    boolean[] seen = new boolean[labels.length];
    for (int dart = 0; dart < labels.length; dart += 4) {
      orientFrom(dart, positive, seen);
    }
    for (int i = 0; i < byLabel.length; i += 2) {
      int one = byLabel[i];
      int other = byLabel[i + 1];
      if (!seen[one]) {
        orientFrom(labels[opposite(one)] <= labels[opposite(other)] ? one : other, positive, seen);
      }
    }
    return positive;
  }

  private void orientFrom(int start, boolean[] positive, boolean[] seen) {
    for (int in = start; !seen[in]; in = mate[opposite(in)]) {
      if (slot(in) == 2) {
        throw new InvalidInputException(
            ("the under-strands disagree about the direction: arc %d runs into crossing %d, where"
                    + " it is listed as leaving; each crossing must start with its incoming"
                    + " under-strand")
                .formatted(labels[in], crossing(in) + 1));
      }
      positive[crossing(in)] |= slot(in) == 3;
      seen[in] = true;
      seen[opposite(in)] = true;
    }
  }
}
