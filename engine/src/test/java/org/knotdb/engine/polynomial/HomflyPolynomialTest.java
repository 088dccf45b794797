package org.knotdb.engine.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.knotdb.engine.polynomial.HomflyPolynomial.DELTA;
import static org.knotdb.engine.polynomial.HomflyPolynomial.monomial;

import org.junit.jupiter.api.Test;

/** The expected values are the textbook ones for the positive trefoil and Hopf link. */
class HomflyPolynomialTest {
  private static final HomflyPolynomial TREFOIL =
      monomial(1, -2, 2).plus(monomial(-1, -4, 0)).plus(monomial(2, -2, 0));
  private static final HomflyPolynomial HOPF = DELTA.times(1, -2, 0).plus(monomial(1, -1, 1));

  @Test
  void printsEachConvention() {
    assertThat(TREFOIL.text(Variables.AZ)).isEqualTo("2*a^-2 - a^-4 + a^-2*z^2");
    assertThat(TREFOIL.text(Variables.VZ)).isEqualTo("2*v^2 - v^4 + v^2*z^2");
    assertThat(TREFOIL.text(Variables.LM)).isEqualTo("-2*l^-2 - l^-4 + l^-2*m^2");
    assertThat(TREFOIL.minus(TREFOIL)).hasToString("0");
    assertThat(monomial(-1, 0, 0)).hasToString("-1");
    for (Variables variables : Variables.values()) {
      assertThat(HomflyPolynomial.of(HOPF.terms(variables), variables)).isEqualTo(HOPF);
    }
  }

  @Test
  void specialisesForAKnot() {
    assertThat(TREFOIL.jones()).hasToString("t + t^3 - t^4");
    assertThat(TREFOIL.alexander()).hasToString("t^-1 - 1 + t");
    assertThat(TREFOIL.alexander().negate().upToUnits()).hasToString("1 - t + t^2");
    assertThat(TREFOIL.conway()).hasToString("1 + z^2");
    assertThat(TREFOIL.determinant()).isEqualTo(3);
  }

  @Test
  void specialisesForLinks() {
    assertThat(HOPF.jones()).hasToString("-t^(1/2) - t^(5/2)");
    assertThat(HOPF.alexander()).hasToString("-t^(-1/2) + t^(1/2)");
    assertThat(HOPF.determinant()).isEqualTo(2);
    assertThat(DELTA.jones()).hasToString("-t^(-1/2) - t^(1/2)");
    assertThat(DELTA.alexander().isZero()).isTrue();
    assertThatThrownBy(monomial(1, 0, -1)::jones).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void mirrorsCommuteWithSpecialising() {
    assertThat(HOPF.mirror().jones()).isEqualTo(HOPF.jones().mirror());
    assertThat(HOPF.mirror().conway()).isEqualTo(HOPF.conway().mirror()).hasToString("-z");
    assertThat(HOPF.mirror().alexander()).isEqualTo(HOPF.alexander().mirror());
    assertThat(HOPF.mirror().upToMirror()).isEqualTo(HOPF.upToMirror());
  }

  @Test
  void staysExactPast64Bits() {
    HomflyPolynomial large = monomial(Long.MIN_VALUE, 1, 0);
    assertThat(large.times(large)).hasToString("85070591730234615865843651857942052864*a^2");
    assertThat(HomflyPolynomial.unlink(4)).isEqualTo(DELTA.times(DELTA).times(DELTA));
  }
}
