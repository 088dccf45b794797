package org.knotdb.engine.homfly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knotdb.engine.Budget;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.fixtures.RandomLinks;
import org.knotdb.engine.polynomial.HomflyPolynomial;

/** Published values and theorems about HOMFLY-PT, which every algorithm must obey. */
class HomflyLawsTest {
  private static HomflyPolynomial homfly(Diagram diagram, Algorithm algorithm) {
    return Homfly.compute(diagram, algorithm, Budget.unlimited()).orThrow().polynomial();
  }

  private static void forRandomLinks(int maxCrossings, BiConsumer<Diagram, Random> law) {
    Random random = new Random(1712);
    for (int i = 0; i < 150; i++) {
      law.accept(RandomLinks.link(random, maxCrossings), random);
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesTheFigureEightOfBurtonsPaper(Algorithm algorithm) {
    Diagram eight =
        Diagram.fromPd(new int[][] {{4, 2, 5, 1}, {8, 6, 1, 5}, {6, 3, 7, 4}, {2, 7, 3, 8}});
    assertThat(homfly(eight, algorithm)).hasToString("a^2 - 1 + a^-2 - z^2");
  }

  @ParameterizedTest
  @EnumSource
  void givesKnotInfosPositiveTrefoilFromItsPdCodeAndItsBraid(Algorithm algorithm) {
    Diagram trefoil = Diagram.fromPd(new int[][] {{1, 5, 2, 4}, {3, 1, 4, 6}, {5, 3, 6, 2}});
    assertThat(homfly(trefoil, algorithm))
        .hasToString("2*a^-2 - a^-4 + a^-2*z^2")
        .isEqualTo(homfly(Diagram.braidClosure(2, 1, 1, 1), algorithm));
  }

  @ParameterizedTest
  @EnumSource
  void obeysTheSkeinRelation(Algorithm algorithm) {
    forRandomLinks(
        12,
        (link, random) -> {
          if (link.crossings() > 0) {
            int c = random.nextInt(link.crossings());
            Diagram plus = link.sign(c) > 0 ? link : link.switched(c);
            HomflyPolynomial left = homfly(plus, algorithm).times(1, 1, 0);
            HomflyPolynomial right = homfly(plus.switched(c), algorithm).times(1, -1, 0);
            assertThat(left.minus(right))
                .as("%s at %d", link, c)
                .isEqualTo(homfly(link.spliced(c), algorithm).times(1, 0, 1));
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void isUnchangedByReidemeisterMoves(Algorithm algorithm) {
    forRandomLinks(
        8,
        (link, random) ->
            assertThat(homfly(RandomLinks.scramble(link, random, 8), algorithm))
                .as("%s", link)
                .isEqualTo(homfly(link, algorithm)));
  }

  @ParameterizedTest
  @EnumSource
  void followsTheMirrorAndIgnoresReversal(Algorithm algorithm) {
    forRandomLinks(
        12,
        (link, random) -> {
          HomflyPolynomial value = homfly(link, algorithm);
          assertThat(homfly(link.mirror(), algorithm)).as("%s", link).isEqualTo(value.mirror());
          assertThat(homfly(link.reverse(), algorithm)).as("%s", link).isEqualTo(value);
        });
  }

  @ParameterizedTest
  @EnumSource
  void multipliesOverConnectedSumsAndSplitUnions(Algorithm algorithm) {
    forRandomLinks(
        7,
        (link, random) -> {
          Diagram other = RandomLinks.link(random, 7);
          HomflyPolynomial product = homfly(link, algorithm).times(homfly(other, algorithm));
          assertThat(homfly(link.connectedSum(other), algorithm)).isEqualTo(product);
          assertThat(homfly(link.disjointUnion(other), algorithm))
              .isEqualTo(product.times(HomflyPolynomial.DELTA));
        });
  }
}
