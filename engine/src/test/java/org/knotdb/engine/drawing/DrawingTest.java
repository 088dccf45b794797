package org.knotdb.engine.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knotdb.engine.Budget;
import org.knotdb.engine.InvalidInputException;
import org.knotdb.engine.OverBudgetException;
import org.knotdb.engine.diagram.Diagram;
import org.knotdb.engine.fixtures.LargeKnots;
import org.knotdb.engine.fixtures.RandomLinks;
import org.knotdb.engine.fixtures.SharedData;

/** The expected value is always the diagram that went in; {@link SvgReader} finds what came out. */
class DrawingTest {
  private static final Diagram TREFOIL = Diagram.braidClosure(2, 1, 1, 1);

  private static String svg(Diagram diagram) {
    return Drawing.of(diagram, Budget.unlimited()).svg("a link");
  }

  private static void assertReadsBack(Diagram diagram) {
    Diagram read = new SvgReader(svg(diagram)).diagram();
    assertThat(wiring(read)).as("%s", diagram).isEqualTo(wiring(diagram));
    assertThat(read.circles()).isEqualTo(diagram.circles());
  }

  /** All there is to a diagram but the labels of its arcs. */
  private static List<String> wiring(Diagram diagram) {
    return IntStream.range(0, 4 * diagram.crossings())
        .mapToObj(dart -> diagram.mate(dart) + (diagram.sign(dart / 4) > 0 ? "+" : "-"))
        .toList();
  }

  @Test
  void readerFindsTheTextbookPositiveCrossing() {
    // A curl whose over-strand runs from the bottom left of the screen to the top right, and whose
    // under-strand runs from the bottom right to the top left.
    String curl =
        """
        <svg><g><path d="M93,93C0,0 0,200 100,100C200,0 200,200 107,107"/>
        <polygon points="110,90 90,100 98,102 100,110"/></g>
        <circle data-crossing="0" cx="100" cy="100"/></svg>
        """;
    assertThat(new SvgReader(curl).diagram().writhe()).isEqualTo(1);
  }

  @Test
  void drawsEveryKnotInfoKnotToTenCrossings() throws IOException {
    List<String> rows = Files.readAllLines(SharedData.file("knotinfo/pd-polynomials-3-10.csv"));
    assertThat(rows).hasSize(1 + 249);
    for (String row : rows.subList(1, rows.size())) {
      String pd = row.substring(row.indexOf("[[") + 2, row.indexOf("]]"));
      assertReadsBack(
          Diagram.fromPd(
              Arrays.stream(pd.split("];\\["))
                  .map(x -> Arrays.stream(x.split(";")).mapToInt(Integer::parseInt).toArray())
                  .toArray(int[][]::new)));
    }
  }

  @Test
  void drawsRandomLinksWithKinksAndSplitPieces() {
    Random random = new Random(6);
    for (int i = 0; i < 120; i++) {
      assertReadsBack(RandomLinks.scramble(RandomLinks.link(random, 16), random, i % 8));
    }
  }

  @Test
  void drawsAwkwardDiagrams() {
    List.of(
            Diagram.unknot(),
            Diagram.braidClosure(12),
            Diagram.braidClosure(2, 1),
            Diagram.braidClosure(2, -1),
            Diagram.braidClosure(2, 1, -1), // one circle lying on another
            Diagram.braidClosure(7, 1, -2, 3, 4, -5, 6), // nothing but nugatory crossings
            Diagram.braidClosure(3, 1, -2, 1, -2, 1, -2), // the Borromean rings
            TREFOIL.connectedSum(TREFOIL.mirror()),
            TREFOIL.disjointUnion(Diagram.unknot()).disjointUnion(TREFOIL.mirror()))
        .forEach(DrawingTest::assertReadsBack);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gst", "gordian", "random-200a", "torus-9-10"})
  void drawsLargeKnots(String name) {
    assertReadsBack(LargeKnots.named(name).diagram());
  }

  @Test
  void drawsDeeplyNestedStrands() {
    assertReadsBack(Diagram.braidClosure(41, IntStream.rangeClosed(1, 40).toArray()));
    assertReadsBack(
        Diagram.braidClosure(21, IntStream.range(0, 80).map(i -> 1 + i % 20).toArray()));
  }

  @Test
  void aWireThatIsNotYetRelaxedIsNotLegible() {
    Shadow shadow = Shadow.pieces(LargeKnots.named("gst").diagram()).get(0);
    Wire squareCorners =
        OrthogonalLayout.of(shadow, Bends.fewest(shadow, Budget.unlimited().start()));
    assertThat(Legibility.of(squareCorners)).isFalse();
  }

  @Test
  void givesEachComponentItsOwnColour() {
    assertThat(new SvgReader(svg(Diagram.braidClosure(30, 1, 1))).elements("g"))
        .extracting(group -> group.getAttribute("stroke"))
        .hasSize(30)
        .doesNotHaveDuplicates()
        .allMatch(colour -> colour.matches("#[0-9a-f]{6}"));
  }

  @Test
  void keepsTheTitleAsText() {
    String title = "</title><script>alert(1)</script> & ]]> \uD835\uDD42";
    SvgReader picture =
        new SvgReader(Drawing.of(TREFOIL, Budget.unlimited()).svg(title + "\0\uD800\uFFFF"));
    assertThat(picture.elements("script")).isEmpty();
    assertThat(picture.elements("title").get(0).getTextContent()).isEqualTo(title + "   ");
  }

  @Test
  void refusesTooManyCrossings() {
    int[] word = new int[Drawing.MAX_CROSSINGS + 1];
    Arrays.fill(word, 1);
    assertThatThrownBy(() -> svg(Diagram.braidClosure(2, word)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("the diagram has 501 crossings; a drawing holds at most 500");
  }

  @Test
  void stopsWhenTheBudgetEnds() {
    Budget spent = Budget.of(Duration.ofNanos(1), 1L << 30);
    assertThatThrownBy(() -> Drawing.of(LargeKnots.named("gordian").diagram(), spent))
        .isInstanceOf(OverBudgetException.class);
  }
}
