package org.knotdb.engine.homfly;

import org.knotdb.engine.Budget;
import org.knotdb.engine.Meter;
import org.knotdb.engine.OverBudgetException;
import org.knotdb.engine.OverBudgetException.Limit;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.polynomial.HomflyPolynomial;

/** Computes the HOMFLY-PT polynomial. */
public final class Homfly {
  private Homfly() {}

  /** The polynomial, however long it takes. */
  public static HomflyPolynomial of(Diagram diagram) {
    return compute(diagram, Algorithm.AUTO, Budget.unlimited()).orThrow().polynomial();
  }

  public static Outcome compute(Diagram diagram, Algorithm algorithm, Budget budget) {
    Meter meter = budget.start();
    try {
      return Kauffman.compute(diagram, meter);
    } catch (OverBudgetException e) {
      return e.limit() == Limit.CANCELLED
          ? new Outcome.Cancelled()
          : new Outcome.OverBudget(e.limit(), String.valueOf(e.getMessage()));
    }
  }
}
