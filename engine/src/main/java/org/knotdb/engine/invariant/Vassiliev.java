package org.knotdb.engine.invariant;

import java.math.BigInteger;
import java.util.Optional;
import org.knotdb.engine.polynomial.HomflyPolynomial;
import org.knotdb.engine.polynomial.HomflyPolynomial.Term;

/**
 * The Vassiliev invariants of degree 2 and 3 of a knot. Both are 0 for the unknot and 1 for the
 * positive trefoil. The mirror image has the same v2 and the opposite v3.
 *
 * @param v2 the coefficient of z² in the Conway polynomial
 * @param v3 -(V'''(1) + 3V''(1))/36 for the Jones polynomial V
 */
public record Vassiliev(BigInteger v2, BigInteger v3) {
  /**
   * Reads them off HOMFLY-PT. Empty for a link of several components, which a negative power of z
   * gives away.
   */
  public static Optional<Vassiliev> of(HomflyPolynomial homfly) {
    // At t = e^h we have a = e^-h and z = h + O(h³), and V has -6 v3 as its coefficient of h³.
    BigInteger v2 = BigInteger.ZERO;
    BigInteger sum = BigInteger.ZERO;
    for (Term term : homfly.terms()) {
      if (term.z() < 0) {
        return Optional.empty();
      } else if (term.z() == 0) {
        sum = sum.add(term.coefficient().multiply(BigInteger.valueOf(term.a()).pow(3)));
      } else if (term.z() == 2) {
        v2 = v2.add(term.coefficient());
        sum = sum.add(term.coefficient().multiply(BigInteger.valueOf(6L * term.a())));
      }
    }
    return Optional.of(new Vassiliev(v2, sum.divide(BigInteger.valueOf(36))));
  }
}
