package org.knotdb.engine.invariant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.fixtures.RandomLinks;

class LinkingNumbersTest {
  @Test
  void countsTheTwistsOfBraids() {
    assertThat(LinkingNumbers.of(Braids.HOPF)).hasToString("1");
    assertThat(LinkingNumbers.of(Braids.torus(2, 6).reverse(0))).hasToString("-3");
    assertThat(LinkingNumbers.of(Braids.BORROMEAN)).hasToString("0");
    assertThat(LinkingNumbers.of(Diagram.braidClosure(4, 1, 1, -2, -2, -2, -2)))
        .hasToString("[[], [-2], [-2, 1], [1]]");
  }

  @Test
  void tellsAChainFromAKeyRing() {
    Diagram chain = Diagram.braidClosure(4, 1, 1, 2, 2, 3, 3);
    Diagram keyRing = Diagram.braidClosure(4, 1, 2, 3, 3, 2, 1);
    assertThat(LinkingNumbers.of(chain)).isNotEqualTo(LinkingNumbers.of(keyRing));
  }

  @Test
  void ignoresTheDiagramAndTheOrderOfComponents() {
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      Diagram link = RandomLinks.link(random, 20);
      Diagram other = RandomLinks.renumber(RandomLinks.scramble(link, random, 15), random);
      assertThat(LinkingNumbers.of(other)).isEqualTo(LinkingNumbers.of(link));
      assertThat(LinkingNumbers.of(other.mirror())).isEqualTo(LinkingNumbers.of(link).mirror());
    }
  }
}
