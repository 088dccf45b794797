package org.knotdb.engine.diagram;

import static org.knotdb.engine.diagram.Darts.dart;
import static org.knotdb.engine.diagram.Darts.turn;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.knotdb.engine.InvalidInputException;

/** The ways to build one diagram from others. {@link Diagram} says what each means. */
final class Constructions {
  private Constructions() {}

  static Diagram braidClosure(int strands, int[] word) {
    if (strands < 1 || strands > Diagram.MAX_CROSSINGS + 1) {
      throw new InvalidInputException("a braid has from 1 to 10,001 strands, not " + strands);
    }
    // The strands run upwards. Labels below `strands` are the arcs at the foot of the braid.
    int[] top = new int[strands];
    Arrays.setAll(top, strand -> strand);
    int[] labels = new int[4 * word.length];
    boolean[] positive = new boolean[word.length];
    for (int c = 0; c < word.length; c++) {
      if (word[c] == 0 || Math.abs((long) word[c]) >= strands) {
        throw new InvalidInputException(
            "a braid on " + strands + " strands has no generator " + word[c]);
      }
      int right = Math.abs(word[c]);
      int left = right - 1;
      int[] fromSouthEast = {top[right], strands + 2 * c + 1, strands + 2 * c, top[left]};
      positive[c] = word[c] > 0;
      for (int i = 0; i < 4; i++) {
        labels[turn(dart(c, i), positive[c] ? 0 : 1)] = fromSouthEast[i];
      }
      top[right] = fromSouthEast[1];
      top[left] = fromSouthEast[2];
    }
    int[] closed = new int[strands + 2 * word.length];
    Arrays.setAll(closed, label -> label);
    int circles = 0;
    for (int strand = 0; strand < strands; strand++) {
      closed[top[strand]] = strand;
      circles += top[strand] == strand ? 1 : 0;
    }
    Arrays.setAll(labels, dart -> closed[labels[dart]]);
    return Diagram.of(labels, positive, circles);
  }

  static Diagram switched(Diagram diagram, IntPredicate crossings) {
    int[] labels = new int[4 * diagram.crossings()];
    boolean[] positive = new boolean[diagram.crossings()];
    for (int c = 0; c < positive.length; c++) {
      int quarters = crossings.test(c) ? diagram.sign(c) : 0;
      positive[c] = (diagram.sign(c) > 0) == (quarters == 0);
      copyTurned(diagram, c, quarters, labels);
    }
    return Diagram.of(labels, positive, diagram.circles());
  }

  static Diagram reversed(Diagram diagram, IntPredicate components) {
    int[] labels = new int[4 * diagram.crossings()];
    boolean[] positive = new boolean[diagram.crossings()];
    for (int c = 0; c < positive.length; c++) {
      boolean under = components.test(diagram.component(diagram.arc(dart(c, 0))));
      boolean over = components.test(diagram.component(diagram.arc(dart(c, 1))));
      positive[c] = (diagram.sign(c) > 0) == (under == over);
      copyTurned(diagram, c, under ? 2 : 0, labels);
    }
    return Diagram.of(labels, positive, diagram.circles());
  }

  private static void copyTurned(Diagram diagram, int crossing, int quarters, int[] labels) {
    for (int slot = 0; slot < 4; slot++) {
      labels[turn(dart(crossing, slot), quarters)] = diagram.arc(dart(crossing, slot));
    }
  }

  static Diagram spliced(Diagram diagram, int crossing) {
    int[] labels = new int[4 * diagram.crossings()];
    Arrays.setAll(labels, diagram::arc);
    int circles = diagram.circles();
    for (int in : new int[] {dart(crossing, 0), dart(crossing, 2)}) {
      int kept = labels[in];
      int merged = labels[Darts.alongSplice(in, diagram.sign(crossing) > 0)];
      circles += kept == merged ? 1 : 0;
      Arrays.setAll(labels, dart -> labels[dart] == merged ? kept : labels[dart]);
    }
    int[] rest = new int[labels.length - 4];
    Arrays.setAll(rest, dart -> labels[dart < dart(crossing, 0) ? dart : dart + 4]);
    boolean[] positive = new boolean[diagram.crossings() - 1];
    for (int c = 0; c < positive.length; c++) {
      positive[c] = diagram.sign(c < crossing ? c : c + 1) > 0;
    }
    return Diagram.of(rest, positive, circles);
  }

  static Diagram sideBySide(Diagram left, Diagram right, boolean joined) {
    int offset = 4 * left.crossings();
    int[] labels = new int[offset + 4 * right.crossings()];
    Arrays.setAll(labels, d -> d < offset ? left.arc(d) : left.arcs() + right.arc(d - offset));
    boolean[] positive = new boolean[labels.length / 4];
    for (int c = 0; c < positive.length; c++) {
      positive[c] = (c < left.crossings() ? left.sign(c) : right.sign(c - left.crossings())) > 0;
    }
    int circles = left.circles() + right.circles();
    if (joined && (left.crossings() == 0 || right.crossings() == 0)) {
      circles--;
    } else if (joined) {
      labels[left.head(0)] = left.arcs();
      labels[offset + right.head(0)] = 0;
    }
    return Diagram.of(labels, positive, circles);
  }
}
