package org.knotdb.engine.invariant;

import java.math.BigInteger;
import org.knotdb.engine.Budget;
import org.knotdb.engine.diagram.Diagram;

/**
 * The colourings of a link by a conjugacy class C of a finite group G: the homomorphisms from the
 * group of the link to G that send the meridians of all components into C.
 *
 * <p>They are counted with the colour of one strand fixed. G permutes C transitively, so that is
 * the number of all colourings divided by |C|, whichever strand and whichever component is chosen.
 * The unknot has 1. A link, its mirror image and its reverse have the same count.
 */
public final class Colourings {
  private final ColouringPlan plan;
  private final int freeStrands;

  private Colourings(ColouringPlan plan, int freeStrands) {
    this.plan = plan;
    this.freeStrands = freeStrands;
  }

  /**
   * Prepares to count the colourings of a diagram by any class. The cost of counting is exponential
   * in the bridge number of the diagram, so simplify it first.
   *
   * @throws org.knotdb.engine.OverBudgetException if the budget runs out
   */
  public static Colourings of(Diagram diagram, Budget budget) {
    int freeStrands = diagram.circles() - (diagram.crossings() == 0 ? 1 : 0);
    return new Colourings(ColouringPlan.of(new Wirtinger(diagram), budget.start()), freeStrands);
  }

  /**
   * The number of colourings in which one chosen strand has one chosen colour.
   *
   * @throws org.knotdb.engine.OverBudgetException if the budget runs out
   */
  public BigInteger count(ConjugacyClass colours, Budget budget) {
    long count = new ColouringSearch(plan, colours.quandle(), budget.start()).count();
    return BigInteger.valueOf(colours.size()).pow(freeStrands).multiply(BigInteger.valueOf(count));
  }

  /** A rough measure of the work that {@link #count} would do, the same on every machine. */
  public double work(ConjugacyClass colours) {
    return plan.work(colours.size());
  }
}
