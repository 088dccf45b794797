package org.knotdb.engine.invariant;

import java.util.IntSummaryStatistics;
import org.knotdb.engine.polynomial.HomflyPolynomial;
import org.knotdb.engine.polynomial.HomflyPolynomial.Term;

/** The least number of strands of a braid that closes to a given oriented link. */
public final class BraidIndex {
  private BraidIndex() {}

  /** The bound of Morton, Franks and Williams: half the span of HOMFLY-PT in a, plus one. */
  public static int lowerBound(HomflyPolynomial homfly) {
    IntSummaryStatistics powers = homfly.terms().stream().mapToInt(Term::a).summaryStatistics();
    return homfly.isZero() ? 1 : (powers.getMax() - powers.getMin()) / 2 + 1;
  }
}
