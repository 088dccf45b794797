package org.knotdb.engine.invariant;

import java.util.stream.IntStream;
import org.knotdb.engine.diagram.Diagram;

/** Familiar links, as closed braids. */
final class Braids {
  static final Diagram HOPF = torus(2, 2);
  static final Diagram TREFOIL = torus(2, 3);
  static final Diagram FIGURE_EIGHT = power(2, 1, -2);
  static final Diagram BORROMEAN = power(3, 1, -2);

  private Braids() {}

  static Diagram torus(int p, int q) {
    return power(q, IntStream.range(1, p).toArray());
  }

  static Diagram power(int exponent, int... word) {
    return Diagram.braidClosure(
        1 + IntStream.of(word).map(Math::abs).max().orElse(0),
        IntStream.range(0, exponent * word.length).map(i -> word[i % word.length]).toArray());
  }
}
