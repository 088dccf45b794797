package org.knotdb.server.questions;

import org.knotdb.engine.Budget;
import org.knotdb.engine.Meter;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.homfly.Algorithm;
import org.knotdb.engine.homfly.Homfly;
import org.knotdb.engine.homfly.Outcome;
import org.knotdb.engine.invariant.AbelianGroup;
import org.knotdb.engine.invariant.DoubleBranchedCover;
import org.knotdb.engine.invariant.LinkingNumbers;
import org.knotdb.engine.invariant.Signature;
import org.knotdb.engine.polynomial.HomflyPolynomial;

/**
 * The invariants of a bare diagram. The other polynomials, the determinant and the rest follow from
 * {@code homfly}.
 *
 * @param algorithm the one that computed HOMFLY-PT, with its width and its time
 */
public record Invariants(
    HomflyPolynomial homfly,
    int signature,
    LinkingNumbers linkingNumbers,
    AbelianGroup doubleCoverHomology,
    Algorithm algorithm,
    int width,
    double seconds) {

  /**
   * Computes them all within one budget.
   *
   * @throws org.knotdb.engine.OverBudgetException if it runs out
   */
  public static Invariants of(Diagram diagram, Algorithm algorithm, Budget budget) {
    Meter meter = budget.start();
    Outcome.Computed computed = Homfly.compute(diagram, algorithm, meter.remaining()).orThrow();
    return new Invariants(
        computed.polynomial(),
        Signature.of(diagram, meter.remaining()),
        LinkingNumbers.of(diagram),
        DoubleBranchedCover.homology(diagram, meter.remaining()),
        computed.algorithm(),
        computed.width(),
        computed.nanos() / 1e9);
  }
}
