package org.knotdb.engine.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knotdb.engine.Budget;
import org.knotdb.engine.OverBudgetException;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.fixtures.RandomLinks;

class SignatureTest {
  private static int signature(Diagram diagram) {
    return Signature.of(diagram, Budget.unlimited());
  }

  @Test
  void followsTheConvention() {
    assertThat(signature(Diagram.unknot())).isZero();
    assertThat(signature(Braids.HOPF)).isEqualTo(-1);
    assertThat(signature(Braids.TREFOIL)).isEqualTo(-2);
    assertThat(signature(Braids.FIGURE_EIGHT)).isZero();
  }

  @Test
  void agreesWithKnotInfo() throws IOException {
    assertThat(KnotInfo.toTwelveCrossings())
        .allSatisfy(knot -> assertThat(signature(knot.diagram())).isEqualTo(knot.signature()));
  }

  /** The lattice count of Brieskorn and Hirzebruch, which holds for torus links as well. */
  @ParameterizedTest
  @CsvSource({
    "3,4", "3,6", "4,4", "5,7", "6,9", "9,10", "12,12", "20,21", "2,9999", "3,5000", "6,2000"
  })
  void agreesWithTheFormulaForTorusLinks(int p, int q) {
    int expected = 0;
    for (int i = 1; i < p; i++) {
      for (int j = 1; j < q; j++) {
        int twice = 2 * (i * q + j * p);
        expected += Integer.signum(twice - p * q) * Integer.signum(twice - 3 * p * q);
      }
    }
    assertThat(signature(Braids.torus(p, q))).isEqualTo(expected);
  }

  /** Erle: a closed alternating 3-braid has minus its exponent sum as signature. */
  @Test
  void isExactWhereTheDeterminantHasHundredsOfDigits() {
    assertThat(signature(Braids.power(700, 1, 1, -2))).isEqualTo(-700);
  }

  @Test
  void copesWithTenThousandCrossingsThatCancel() {
    assertThat(signature(Braids.power(2500, 1, 2, -2, -1))).isZero();
    assertThat(signature(Braids.power(5000, 1, -1))).isZero();
  }

  /** Forty moves take most diagrams from machine arithmetic to the sparse rational form. */
  @Test
  void isAnInvariantThatTheMirrorNegatesAndSumsAdd() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      Diagram link = RandomLinks.link(random, 16);
      Diagram other = RandomLinks.link(random, 16);
      int signature = signature(link);
      assertThat(signature(RandomLinks.scramble(link, random, 40))).isEqualTo(signature);
      assertThat(signature(link.reverse())).isEqualTo(signature);
      assertThat(signature(link.mirror())).isEqualTo(-signature);
      assertThat(signature(link.disjointUnion(other))).isEqualTo(signature + signature(other));
      assertThat(signature(link.connectedSum(other))).isEqualTo(signature + signature(other));
    }
  }

  @Test
  void stopsWhenCancelled() {
    Budget cancelled = Budget.unlimited().withCancellation(() -> true);
    assertThatThrownBy(() -> Signature.of(Braids.torus(20, 21), cancelled))
        .isInstanceOf(OverBudgetException.class);
  }
}
