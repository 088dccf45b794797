package org.knotdb.engine.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knotdb.engine.Budget;
import org.knotdb.engine.OverBudgetException;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.fixtures.RandomLinks;

class ColouringsTest {
  private static final List<ConjugacyClass> CLASSES = ConjugacyClass.standard();

  private static BigInteger count(Diagram diagram, ConjugacyClass colours) {
    return Colourings.of(diagram, Budget.unlimited()).count(colours, Budget.unlimited());
  }

  private static ConjugacyClass named(String name) {
    return CLASSES.stream().filter(c -> c.name().equals(name)).findFirst().orElseThrow();
  }

  /** The class equation: with the identity, and the classes left out, they fill the group. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "S4;24;3",
        "S5;120;0",
        "S6;720;0",
        "S7;5040;0",
        "PSL(2,7);168;24",
        "PSL(2,13);1092;84",
        "PSL(2,23);6072;264"
      })
  void listsEveryClass(String group, int order, int leftOut) {
    assertThat(
            CLASSES.stream()
                .filter(c -> c.name().startsWith(group))
                .mapToInt(ConjugacyClass::size)
                .sum())
        .isEqualTo(order - 1 - leftOut);
  }

  /** A split circle takes any colour. The Hopf link's second component takes a commuting one. */
  @Test
  void tabulatesEachClassInFull() {
    for (ConjugacyClass colours : CLASSES) {
      assertThat(count(Diagram.braidClosure(2, 1, -1), colours)).isEqualTo(colours.size());
      assertThat(colours.quandle().size).isEqualTo(colours.size());
    }
    assertThat(count(Braids.HOPF, named("S5, cycle type 2"))).isEqualTo(1 + 3);
    assertThat(count(Braids.HOPF, named("S7, cycle type 7"))).isEqualTo(6);
  }

  /** A braid acts on tuples of colours, and the colourings of its closure are the fixed points. */
  @Test
  void agreesWithArtinsActionOnAllTuples() {
    Random random = new Random(5);
    for (int i = 0; i < 150; i++) {
      ConjugacyClass colours = CLASSES.get(random.nextInt(16));
      int strands = colours.size() <= 15 ? 4 : 3;
      int[] word =
          random
              .ints(random.nextInt(14), 1, strands)
              .map(g -> random.nextBoolean() ? g : -g)
              .toArray();
      assertThat(
              count(Diagram.braidClosure(strands, word), colours).intValueExact() * colours.size())
          .as("%s by %s", Arrays.toString(word), colours)
          .isEqualTo(fixedPoints(strands, word, colours.quandle()));
    }
  }

  private static int fixedPoints(int strands, int[] word, Quandle quandle) {
    int n = quandle.size;
    int fixed = 0;
    for (int code = 0; code < Math.pow(n, strands); code++) {
      int[] top = new int[strands];
      for (int s = 0, rest = code; s < strands; s++, rest /= n) {
        top[s] = rest % n;
      }
      int[] tuple = top.clone();
      for (int letter : word) {
        int s = Math.abs(letter) - 1;
        int x = tuple[s];
        int y = tuple[s + 1];
        tuple[s] = letter > 0 ? quandle.conjugate[x * n + y] : y;
        tuple[s + 1] = letter > 0 ? x : quandle.unconjugate[y * n + x];
      }
      fixed += Arrays.equals(tuple, top) ? 1 : 0;
    }
    return fixed;
  }

  @Test
  void isUnchangedByMovesMirrorAndReversal() {
    Random random = new Random(6);
    for (int i = 0; i < 300; i++) {
      Diagram link = RandomLinks.link(random, 10);
      ConjugacyClass colours = CLASSES.get(random.nextInt(14));
      BigInteger count = count(link, colours);
      Diagram other = RandomLinks.renumber(RandomLinks.scramble(link, random, 6), random);
      assertThat(List.of(other, link.mirror(), link.reverse()))
          .allSatisfy(diagram -> assertThat(count(diagram, colours)).isEqualTo(count));
    }
  }

  /** The unipotent class of PSL(2,7) holds no element together with its inverse. */
  @Test
  void isUnchangedByTheMirrorForEveryClass() {
    Diagram knot = Diagram.braidClosure(3, 1, 1, -2, 1, -2, 1, -2, -2);
    for (ConjugacyClass colours : CLASSES) {
      assertThat(count(knot.mirror(), colours)).as("%s", colours).isEqualTo(count(knot, colours));
    }
  }

  /** Two transpositions in S4 satisfy the braid relation unless they are disjoint. */
  @Test
  void handlesTenThousandCrossings() {
    assertThat(count(Braids.torus(2, 9999), named("S4, cycle type 2"))).isEqualTo(5);
  }

  @Test
  void stopsWhenCancelled() {
    Colourings colourings = Colourings.of(Braids.torus(7, 8), Budget.unlimited());
    Budget cancelled = Budget.unlimited().withCancellation(() -> true);
    assertThatThrownBy(() -> colourings.count(named("S7, cycle type 7"), cancelled))
        .isInstanceOf(OverBudgetException.class);
  }
}
