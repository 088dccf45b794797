package org.knotdb.engine.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.knotdb.engine.diagram.Diagram;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Reads a diagram from an SVG picture as a person would, and shares no code with the drawing. Ink
 * may never meet ink; a crossing is a gap with exactly one strand running through it; its sign
 * comes from the right-hand rule; arrows must point the way the curves are followed. The markers
 * serve only to number the crossings found.
 */
final class SvgReader {
  private static final int SAMPLES_IN_A_CUBIC = 4;

  /** A short straight piece of ink, or the bridge over a gap. */
  private record Piece(Line2D line, boolean gap, int component) {
    double dx() {
      return line.getX2() - line.getX1();
    }

    double dy() {
      return line.getY2() - line.getY1();
    }
  }

  private record Passage(int piece, double along, int crossing, boolean over) {}

  private final Element root;
  private final List<Piece> pieces = new ArrayList<>();

  SvgReader(String svg) {
    try {
      root =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg)))
              .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("not XML", e);
    }
    assertThat(svg).as("a transform could reflect the picture").doesNotContain("transform=");
    List<Element> groups = elements("g");
    for (int component = 0; component < groups.size(); component++) {
      trace(groups.get(component), component);
    }
  }

  List<Element> elements(String tag) {
    return elements(root, tag);
  }

  private static List<Element> elements(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  /** A screen counts y downwards, so the reader's own upward y is its negative. */
  private static List<Point2D> points(String text) {
    return Arrays.stream(text.replaceFirst("^M", "").split("[ C]"))
        .map(pair -> pair.split(",", 2))
        .<Point2D>map(p -> new Point2D.Double(Double.parseDouble(p[0]), -Double.parseDouble(p[1])))
        .toList();
  }

  private void trace(Element group, int component) {
    List<List<Point2D>> paths =
        elements(group, "path").stream().map(path -> points(path.getAttribute("d"))).toList();
    int first = pieces.size();
    for (int i = 0; i < paths.size(); i++) {
      List<Point2D> controls = paths.get(i);
      Point2D pen = controls.get(0);
      for (int c = 0; c + 3 < controls.size(); c += 3) {
        for (int sample = 1; sample <= SAMPLES_IN_A_CUBIC; sample++) {
          Point2D next = bezier(controls.subList(c, c + 4), (double) sample / SAMPLES_IN_A_CUBIC);
          if (next.distance(pen) > 1) {
            pieces.add(new Piece(new Line2D.Double(pen, next), false, component));
            pen = next;
          }
        }
      }
      Point2D resumed = paths.get((i + 1) % paths.size()).get(0);
      if (!resumed.equals(pen)) {
        assertThat(resumed.distance(pen)).as("width of a gap").isLessThan(30);
        pieces.add(
            new Piece(new Line2D.Double(pen, resumed), resumed.distance(pen) > 1, component));
      }
    }
    assertThat(elements(group, "polygon"))
        .isNotEmpty()
        .allSatisfy(arrow -> checkArrow(arrow, pieces.subList(first, pieces.size())));
  }

  private static Point2D bezier(List<Point2D> controls, double t) {
    double s = 1 - t;
    double[] weights = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
    Point2D.Double sum = new Point2D.Double();
    for (int i = 0; i < 4; i++) {
      sum.x += weights[i] * controls.get(i).getX();
      sum.y += weights[i] * controls.get(i).getY();
    }
    return sum;
  }

  /** An arrowhead is a dart: tip, barb, notch, barb. */
  private static void checkArrow(Element arrow, List<Piece> curve) {
    List<Point2D> corners = points(arrow.getAttribute("points"));
    Point2D tip = corners.get(0);
    Point2D notch = corners.get(2);
    Piece under =
        curve.stream().min(Comparator.comparingDouble(p -> p.line.ptSegDist(notch))).orElseThrow();
    assertThat(under.line.ptSegDist(notch)).isLessThan(3);
    assertThat((tip.getX() - notch.getX()) * under.dx() + (tip.getY() - notch.getY()) * under.dy())
        .as("an arrow points along its curve")
        .isPositive();
  }

  Diagram diagram() {
    List<Element> markers = elements("circle");
    boolean[] positive = new boolean[markers.size()];
    List<Passage> passages = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      List<Integer> met = piecesMeeting(i);
      if (!pieces.get(i).gap) {
        assertThat(met).as("ink meets only gaps").allMatch(other -> pieces.get(other).gap);
        continue;
      }
      // A strand that has a sample point on the bridge meets it with two pieces in a row.
      assertThat(met).as("one strand through a gap").hasSizeBetween(1, 2);
      Piece under = pieces.get(i);
      Piece over = pieces.get(met.get(0));
      assertThat(met).allMatch(other -> other.equals(met.get(0)) || adjoin(other, met.get(0)));
      int crossing = markerOn(under.line, markers);
      positive[crossing] = over.dx() * under.dy() - over.dy() * under.dx() > 0;
      passages.add(new Passage(i, 0, crossing, false));
      passages.add(
          new Passage(met.get(0), under.line.ptLineDist(over.line.getP1()), crossing, true));
    }
    assertThat(passages).hasSize(2 * markers.size());
    passages.sort(Comparator.comparingInt(Passage::piece).thenComparingDouble(Passage::along));
    return assemble(passages, positive);
  }

  private List<Integer> piecesMeeting(int i) {
    Line2D line = pieces.get(i).line;
    List<Integer> met = new ArrayList<>();
    for (int j = 0; j < pieces.size(); j++) {
      Line2D other = pieces.get(j).line;
      boolean near =
          Math.abs(line.getX1() - other.getX1()) + Math.abs(line.getY1() - other.getY1()) < 200;
      if (near && j != i && line.intersectsLine(other) && !adjoin(i, j)) {
        met.add(j);
      }
    }
    return met;
  }

  private boolean adjoin(int i, int j) {
    Line2D a = pieces.get(i).line;
    Line2D b = pieces.get(j).line;
    return a.getP2().equals(b.getP1()) || b.getP2().equals(a.getP1());
  }

  private static int markerOn(Line2D bridge, List<Element> markers) {
    List<Element> near =
        markers.stream()
            .filter(
                m ->
                    bridge.ptSegDist(
                            Double.parseDouble(m.getAttribute("cx")),
                            -Double.parseDouble(m.getAttribute("cy")))
                        < 8)
            .toList();
    assertThat(near).as("markers in a gap").hasSize(1);
    return Integer.parseInt(near.get(0).getAttribute("data-crossing"));
  }

  /** Labels the arcs in the order travelled, and lists them round each crossing as PD does. */
  private Diagram assemble(List<Passage> passages, boolean[] positive) {
    int[] labels = new int[4 * positive.length];
    int circles = 0;
    int first = 1;
    for (int component = 0; component < elements("g").size(); component++) {
      int wanted = component;
      List<Passage> route =
          passages.stream().filter(p -> pieces.get(p.piece).component == wanted).toList();
      circles += route.isEmpty() ? 1 : 0;
      for (int i = 0; i < route.size(); i++) {
        Passage passage = route.get(i);
        int in = !passage.over ? 0 : positive[passage.crossing] ? 3 : 1;
        labels[4 * passage.crossing + in] = first + i;
        labels[4 * passage.crossing + (in + 2) % 4] = first + (i + 1) % route.size();
      }
      first += route.size();
    }
    return Diagram.of(labels, positive, circles);
  }
}
