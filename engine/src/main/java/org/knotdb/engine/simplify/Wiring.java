package org.knotdb.engine.simplify;

import static org.knotdb.engine.diagram.Darts.crossing;
import static org.knotdb.engine.diagram.Darts.dart;

import java.util.Arrays;
import org.knotdb.engine.diagram.Darts;
import org.knotdb.engine.diagram.Diagram;

/**
 * A diagram under surgery: which dart is joined to which. Crossings come and go, within a fixed
 * capacity. A dart that is its own mate is a loose end.
 */
final class Wiring {
  private static final int GONE = -1;

  final int[] mate;
  private final boolean[] positive;
  private final int[] spare;
  private int spareCount;
  private int circles;

  Wiring(Diagram diagram) {
    this(diagram, diagram.crossings());
  }

  Wiring(Diagram diagram, int capacity) {
    mate = new int[4 * capacity];
    positive = new boolean[capacity];
    spare = new int[capacity];
    circles = diagram.circles();
    for (int crossing = capacity - 1; crossing >= diagram.crossings(); crossing--) {
      remove(crossing);
    }
    for (int dart = 0; dart < 4 * diagram.crossings(); dart++) {
      mate[dart] = diagram.mate(dart);
      positive[crossing(dart)] = diagram.sign(crossing(dart)) > 0;
    }
  }

  int capacity() {
    return positive.length;
  }

  int crossings() {
    return positive.length - spareCount;
  }

  boolean has(int crossing) {
    return mate[dart(crossing, 0)] != GONE;
  }

  boolean isIncoming(int dart) {
    return Darts.isIncoming(dart, positive[crossing(dart)]);
  }

  int nextInFace(int dart) {
    return Darts.turn(mate[dart], -1);
  }

  /** Gives a mark, which none of them may have yet, to all darts of the face at a dart. */
  void markFace(int start, int[] marks, int mark) {
    for (int dart = start; marks[dart] != mark; dart = nextInFace(dart)) {
      marks[dart] = mark;
    }
  }

  void join(int one, int other) {
    mate[one] = other;
    mate[other] = one;
  }

  void addCircle() {
    circles++;
  }

  /** Drops a crossing to which nothing is joined any longer. */
  void remove(int crossing) {
    mate[dart(crossing, 0)] = GONE;
    spare[spareCount++] = crossing;
  }

  /** Takes up a dropped crossing, for the caller to join. */
  int add(boolean isPositive) {
    int crossing = spare[--spareCount];
    positive[crossing] = isPositive;
    return crossing;
  }

  Diagram toDiagram() {
    int[] present = new int[crossings()];
    for (int c = 0, found = 0; c < capacity(); c++) {
      if (has(c)) {
        present[found++] = c;
      }
    }
    return extract(present, circles);
  }

  /** The diagram on some crossings, in rising order, that are joined only to one another. */
  Diagram extract(int[] crossings, int withCircles) {
    int[] labels = new int[4 * crossings.length];
    boolean[] signs = new boolean[crossings.length];
    int arcs = 0;
    for (int i = 0; i < crossings.length; i++) {
      signs[i] = positive[crossings[i]];
      for (int slot = 0; slot < 4; slot++) {
        int dart = dart(crossings[i], slot);
        if (isIncoming(dart)) {
          int far = Arrays.binarySearch(crossings, crossing(mate[dart]));
          labels[dart(i, slot)] = arcs;
          labels[dart(far, Darts.slot(mate[dart]))] = arcs++;
        }
      }
    }
    return Diagram.of(labels, signs, withCircles);
  }
}
