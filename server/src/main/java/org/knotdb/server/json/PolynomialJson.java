package org.knotdb.server.json;

import java.math.BigDecimal;
import java.util.List;
import org.knotdb.engine.polynomial.HomflyPolynomial;
import org.knotdb.engine.polynomial.Laurent;
import org.knotdb.engine.polynomial.Variables;

/**
 * A polynomial as users get it.
 *
 * @param terms each the coefficient and then the power of each variable; a power of t may be half
 *     an odd integer, for a link with an even number of components
 */
record PolynomialJson(String text, List<List<Number>> terms) {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** HOMFLY-PT in the given convention. */
  static PolynomialJson of(HomflyPolynomial homfly, Variables variables) {
    return new PolynomialJson(
        homfly.text(variables),
        homfly.terms(variables).stream()
            .map(term -> List.<Number>of(term.coefficient(), term.a(), term.z()))
            .toList());
  }

  /** A polynomial in t or in z. */
  static PolynomialJson of(Laurent polynomial) {
    boolean halves = polynomial.variable() != Laurent.Variable.Z;
    return new PolynomialJson(
        polynomial.text(),
        polynomial.terms().stream()
            .map(term -> List.of(term.coefficient(), halves ? half(term.power()) : term.power()))
            .toList());
  }

  private static Number half(int power) {
    return BigDecimal.valueOf(power).divide(TWO);
  }
}
