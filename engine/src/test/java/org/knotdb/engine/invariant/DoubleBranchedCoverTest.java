package org.knotdb.engine.invariant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.knotdb.engine.Budget;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.fixtures.LargeKnots;
import org.knotdb.engine.fixtures.RandomLinks;
import org.knotdb.engine.homfly.Homfly;

class DoubleBranchedCoverTest {
  private static AbelianGroup homology(Diagram diagram) {
    return DoubleBranchedCover.homology(diagram, Budget.unlimited());
  }

  /** Lens spaces, the Poincaré sphere, the Hantzsche-Wendt manifold and sums of S^1 x S^2. */
  @Test
  void findsTheHomologyOfFamiliarManifolds() {
    assertThat(homology(Diagram.unknot())).hasToString("0");
    assertThat(homology(Braids.HOPF)).hasToString("Z/2");
    assertThat(homology(Braids.torus(2, 9))).hasToString("Z/9");
    assertThat(homology(Braids.TREFOIL.connectedSum(Braids.TREFOIL))).hasToString("Z/3 + Z/3");
    assertThat(homology(Braids.TREFOIL.connectedSum(Braids.FIGURE_EIGHT))).hasToString("Z/15");
    assertThat(homology(Braids.torus(3, 5))).hasToString("0");
    assertThat(homology(Braids.BORROMEAN)).hasToString("Z/4 + Z/4");
    assertThat(homology(Diagram.braidClosure(3))).hasToString("Z^2");
    assertThat(homology(Braids.HOPF.disjointUnion(Braids.TREFOIL))).hasToString("Z + Z/6");
  }

  @Test
  void hasKnotInfosDeterminantAsItsOrder() throws IOException {
    assertThat(KnotInfo.toTwelveCrossings())
        .allSatisfy(k -> assertThat(homology(k.diagram()).order()).isEqualTo(k.determinant()));
  }

  @Test
  void hasTheListedOrderForTheLargeKnots() {
    assertThat(LargeKnots.all())
        .allSatisfy(k -> assertThat(homology(k.diagram()).order()).isEqualTo(k.determinant()));
  }

  @Test
  void dependsOnTheUnorientedLinkUpToMirror() {
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      Diagram link = RandomLinks.link(random, 10);
      assertThat(homology(RandomLinks.scramble(link, random, 25).mirror().reverse(0)))
          .isEqualTo(homology(link));
      assertThat(homology(link).order()).isEqualTo(Homfly.of(link).determinant());
    }
  }

  @Test
  void bringsCyclicSummandsToInvariantFactors() {
    List<BigInteger> orders =
        List.of(12L, 1L, 18L, 5L, 2L).stream().map(BigInteger::valueOf).toList();
    assertThat(new AbelianGroup(1, orders)).hasToString("Z + Z/2 + Z/6 + Z/180");
  }
}
