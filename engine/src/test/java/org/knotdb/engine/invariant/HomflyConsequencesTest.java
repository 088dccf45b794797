package org.knotdb.engine.invariant;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knotdb.engine.fixtures.RandomLinks;
import org.knotdb.engine.homfly.Homfly;
import org.knotdb.engine.polynomial.HomflyPolynomial;
import org.knotdb.engine.polynomial.Laurent;

class HomflyConsequencesTest {
  /** Alvarez and Labastida: v2 = (p² - 1)(q² - 1)/24, and v3 = pq v2/6. */
  @ParameterizedTest
  @CsvSource({"2,3", "2,5", "2,9", "3,4", "3,5"})
  void givesTheKnownValuesOfTorusKnots(int p, int q) {
    HomflyPolynomial homfly = Homfly.of(Braids.torus(p, q));
    int v2 = (p * p - 1) * (q * q - 1) / 24;
    assertThat(Vassiliev.of(homfly))
        .contains(new Vassiliev(BigInteger.valueOf(v2), BigInteger.valueOf(p * q * v2 / 6)));
    assertThat(BraidIndex.lowerBound(homfly)).isEqualTo(p);
    assertThat(Chirality.isShownBy(homfly)).isTrue();
  }

  @Test
  void agreesWithTheDerivativesOfTheJonesPolynomial() {
    Random random = new Random(4);
    for (int i = 0; i < 100; i++) {
      HomflyPolynomial homfly = Homfly.of(RandomLinks.knot(random, 11));
      long second = 0;
      long third = 0;
      for (Laurent.Term term : homfly.jones().terms()) {
        long k = term.power() / 2;
        second += term.coefficient().longValueExact() * k * (k - 1);
        third += term.coefficient().longValueExact() * k * (k - 1) * (k - 2);
      }
      Vassiliev vassiliev = Vassiliev.of(homfly).orElseThrow();
      assertThat(vassiliev.v2()).isEqualTo(-second / 6);
      assertThat(vassiliev.v3()).isEqualTo(-(third + 3 * second) / 36);
    }
  }

  @Test
  void treatsAmphichiralKnotsAndLinks() {
    assertThat(Chirality.isShownBy(Homfly.of(Braids.FIGURE_EIGHT))).isFalse();
    assertThat(Vassiliev.of(Homfly.of(Braids.HOPF))).isEmpty();
    assertThat(BraidIndex.lowerBound(HomflyPolynomial.unlink(4))).isEqualTo(4);
    assertThat(BraidIndex.lowerBound(HomflyPolynomial.ONE)).isEqualTo(1);
  }
}
