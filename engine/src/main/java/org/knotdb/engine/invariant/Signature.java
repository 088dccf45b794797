package org.knotdb.engine.invariant;

import org.knotdb.engine.Budget;
import org.knotdb.engine.diagram.Diagram;

/**
 * The signature of an oriented link: that of V + V<sup>T</sup> for a Seifert matrix V. The positive
 * trefoil has -2, the positive Hopf link -1, and the mirror image the opposite sign.
 *
 * <p>It is computed by the formula of Gordon and Litherland, as the signature of a Goeritz matrix
 * less a correction for the crossings at which the black surface disagrees with the orientation.
 * The arithmetic is exact.
 */
public final class Signature {
  /**
   * No minor of a Goeritz matrix exceeds 2<sup>crossings</sup>, since it is a signed count of
   * forests. Up to this size a product of two minors, with room for {@link SmallForm}'s changes of
   * basis, fits a {@code long} in all but contrived cases, and those are detected.
   */
  private static final int SMALL = 32;

  private Signature() {}

  /**
   * The signature of the link that the diagram shows.
   *
   * @throws org.knotdb.engine.OverBudgetException if the budget runs out
   */
  public static int of(Diagram diagram, Budget budget) {
    TaitGraph graph = new TaitGraph(diagram);
    return goeritzSignature(graph, budget) - correction(diagram, graph);
  }

  private static int goeritzSignature(TaitGraph graph, Budget budget) {
    if (graph.edges() > SMALL) {
      return new SparseForm(graph).signature(budget.start());
    }
    try {
      return SmallForm.signature(graph.goeritzMatrix());
    } catch (ArithmeticException overflow) {
      return new SparseForm(graph).signature(budget.start());
    }
  }

  /** Sums Goeritz's sign over the crossings of type II: those whose splice joins black faces. */
  private static int correction(Diagram diagram, TaitGraph graph) {
    int correction = 0;
    for (int c = 0; c < diagram.crossings(); c++) {
      if (graph.incidence(c) == diagram.sign(c)) {
        correction += graph.incidence(c);
      }
    }
    return correction;
  }
}
