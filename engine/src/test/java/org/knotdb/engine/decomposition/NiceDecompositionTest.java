package org.knotdb.engine.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.knotdb.engine.decomposition.DecompositionValidator.faults;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.knotdb.engine.Budget;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.fixtures.LargeKnots;
import org.knotdb.engine.fixtures.RandomLinks;

class NiceDecompositionTest {
  private static final Diagram HOPF = Diagram.braidClosure(2, 1, 1);

  @Test
  void isValidAndSurvivesPacking() {
    Random random = new Random(5);
    for (int i = 0; i < 300; i++) {
      Diagram link = RandomLinks.link(random, i % 10 == 0 ? 80 : 16);
      NiceDecomposition tree = NiceDecomposition.of(link, Budget.unlimited(), i);
      List<Bag> bags = tree.bags();
      assertThat(faults(link, bags)).as("%s", link).isEmpty();
      NiceDecomposition path = NiceDecomposition.alongPath(link, Budget.unlimited(), i);
      assertThat(faults(link, path.bags())).as("%s", link).isEmpty();
      assertThat(path.joins()).isZero();
      assertThat(tree.width() + 1)
          .isEqualTo(bags.stream().mapToInt(bag -> bag.crossings().size()).max().orElse(1));
      assertThat(bags).filteredOn(bag -> bag instanceof Bag.Join).hasSize(tree.joins());
      assertThat(NiceDecomposition.unpack(tree.pack()).bags()).isEqualTo(bags);
    }
  }

  @Test
  void findsTheTreewidthOfKnownGraphs() {
    // A cycle has treewidth 2, and the square of a long cycle has treewidth 4.
    Diagram cycle = Diagram.braidClosure(2, 1, 1, 1, 1, 1, 1, 1);
    Diagram square = LargeKnots.named("weave-3-100").diagram();
    assertThat(NiceDecomposition.of(cycle, Budget.unlimited()).width()).isEqualTo(2);
    assertThat(NiceDecomposition.of(square, Budget.unlimited()).width()).isEqualTo(4);
  }

  @Test
  void readsTheStoredFormat() {
    assertThat(NiceDecomposition.unpack(new byte[] {0, (byte) 0x81, 1, 2, (byte) 0x82, 1}).bags())
        .containsExactly(
            new Bag.Leaf(0, 0),
            new Bag.Introduce(1, List.of(0, 32), 32, 0),
            new Bag.Forget(2, List.of(32), 0, 1),
            new Bag.Forget(3, List.of(), 32, 2));
  }

  @Test
  void theValidatorNamesEachBrokenCondition() {
    Bag leaf = new Bag.Leaf(0, 0);
    Bag forget = new Bag.Forget(1, List.of(), 0, 0);
    assertThat(faults(HOPF, List.of(leaf))).containsExactly("the root bag is not empty");
    assertThat(faults(HOPF, List.of(leaf, new Bag.Leaf(1, 1)))).contains("the bags form 2 trees");
    assertThat(faults(HOPF, List.of(leaf, new Bag.Forget(1, List.of(), 1, 0))))
        .contains("bag 1 is not a proper forget bag");
    assertThat(faults(HOPF, then(leaf, forget, 1))).contains("no bag holds both ends of arc 0");
    assertThat(faults(HOPF, then(leaf, forget, 0)))
        .contains("the bags that hold crossing 0 form 2 subtrees");
  }

  private static List<Bag> then(Bag first, Bag second, int crossing) {
    return List.of(
        first,
        second,
        new Bag.Introduce(2, List.of(crossing), crossing, 1),
        new Bag.Forget(3, List.of(), crossing, 2));
  }
}
