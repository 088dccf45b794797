package org.knotdb.engine.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.knotdb.engine.InvalidInputException;
import org.knotdb.engine.fixtures.RandomLinks;

class DiagramTest {
  private static final int[][] KNOTINFO_TREFOIL = {{1, 5, 2, 4}, {3, 1, 4, 6}, {5, 3, 6, 2}};

  private static void assertRefused(String cause, int[]... pd) {
    assertThatThrownBy(() -> Diagram.fromPd(pd))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  private static int[] x(int... labels) {
    return labels;
  }

  @Test
  void readsKnotInfosTrefoilAsPositiveAndGivesItsCodeBack() {
    Diagram trefoil = Diagram.fromPd(KNOTINFO_TREFOIL);
    assertThat(trefoil.writhe()).isEqualTo(3);
    assertThat(trefoil.mirror().writhe()).isEqualTo(-3);
    assertThat(trefoil.pd()).isDeepEqualTo(KNOTINFO_TREFOIL);
    assertThat(trefoil.faces()).map(face -> face.length).containsExactlyInAnyOrder(2, 2, 2, 3, 3);
  }

  @Test
  void takesDirectionFromTheUnderStrandAndNotFromTheLabels() {
    int[][] pd = {{70, 9, Integer.MIN_VALUE, 41}, {3, 70, 41, 8}, {9, 3, 8, Integer.MIN_VALUE}};
    assertThat(Diagram.fromPd(pd).writhe()).isEqualTo(3);
  }

  @Test
  void everyDiagramSurvivesItsPdCodeWithAllDirections() {
    Random random = new Random(4);
    for (int i = 0; i < 2000; i++) {
      Diagram link = RandomLinks.link(random, 8);
      assertThat(Diagram.fromPd(link.pd(), link.circles())).isEqualTo(link);
    }
  }

  @Test
  void writesCirclesThatAPdCodeWouldLose() {
    assertThat(Diagram.unknot()).hasToString("[]");
    assertThat(Diagram.braidClosure(2)).hasToString("PD[Loop[1],Loop[2]]");
    assertThat(Diagram.braidClosure(3, 1).toString()).startsWith("PD[X[").endsWith("Loop[3]]");
  }

  @Test
  void refusesBadCodesWithTheirCause() {
    assertRefused("not planar", x(2, 4, 3, 1), x(3, 1, 4, 2));
    assertRefused("label 2 appears once, label 7", x(1, 5, 2, 4), x(3, 1, 4, 6), x(5, 3, 6, 7));
    assertRefused("label 1 appears 4 times", x(1, 1, 1, 1));
    assertRefused("crossing 2 has 3 labels", x(1, 5, 2, 4), x(3, 1, 4), x(5, 3, 6, 2));
    assertRefused("direction", x(2, 4, 1, 5), x(3, 1, 4, 6), x(5, 3, 6, 2));
    assertThatThrownBy(() -> Diagram.of(x(1, 1, 2, 2), new boolean[] {false}, 0))
        .hasMessageContaining("direction");
  }

  @Test
  void refusesMoreCrossingsThanTheLimit() {
    int[] word = new int[Diagram.MAX_CROSSINGS + 1];
    Arrays.fill(word, 1);
    assertThatThrownBy(() -> Diagram.braidClosure(2, word)).hasMessageContaining("10,000");
  }
}
