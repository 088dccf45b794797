package org.knotdb.engine.invariant;

import java.math.BigInteger;
import java.util.List;
import org.knotdb.engine.Budget;
import org.knotdb.engine.Meter;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.simplify.Factorisation;

/**
 * The colourings of a link by a conjugacy class C of a finite group G: the homomorphisms from the
 * group of the link to G that send the meridians of all components into C.
 *
 * <p>They are counted with the colour of one strand fixed. G permutes C transitively, so that is
 * the number of all colourings divided by |C|, whichever strand and whichever component is chosen.
 * The unknot has 1. A link, its mirror image and its reverse have the same count.
 */
public final class Colourings {
  private final List<ColouringPlan> summands;
  private final int pieces;

  private Colourings(List<ColouringPlan> summands, int pieces) {
    this.summands = summands;
    this.pieces = pieces;
  }

  /**
   * Prepares to count the colourings of a diagram by any class. The cost of counting is exponential
   * in the bridge number of the diagram, so simplify it first.
   *
   * @throws org.knotdb.engine.OverBudgetException if the budget runs out
   */
  public static Colourings of(Diagram diagram, Budget budget) {
    Meter meter = budget.start();
    Factorisation parts = Factorisation.of(diagram);
    return new Colourings(
        parts.summands().stream()
            .map(part -> ColouringPlan.of(new Wirtinger(part), meter))
            .toList(),
        parts.pieces());
  }

  /**
   * The number of colourings in which one chosen strand has one chosen colour.
   *
   * @throws org.knotdb.engine.OverBudgetException if the budget runs out
   */
  public BigInteger count(ConjugacyClass colours, Budget budget) {
    Meter meter = budget.start();
    // Summands agree on the strand that joins them. A further split piece starts with any colour.
    BigInteger count = BigInteger.valueOf(colours.size()).pow(pieces - 1);
    for (ColouringPlan summand : summands) {
      long factor = new ColouringSearch(summand, colours.quandle(), meter).count();
      count = count.multiply(BigInteger.valueOf(factor));
    }
    return count;
  }

  /** A rough measure of the work that {@link #count} would do, the same on every machine. */
  public double work(ConjugacyClass colours) {
    return summands.stream().mapToDouble(summand -> summand.work(colours.size())).sum();
  }
}
