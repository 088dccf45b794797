package org.knotdb.importers.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.knotdb.engine.diagram.Diagram;

/**
 * Closed polygons in space, as the right-handed coordinates x y z of their vertices. A blank line
 * starts another component. The last vertex is joined to the first, and may repeat it.
 */
final class Polygons {
  private static final int MAX_VERTICES = 50_000;
  private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t\\r]*+\\n");
  private static final Pattern ROW = Pattern.compile("[^\\n\\])}]++");
  private static final Pattern WORD = Pattern.compile("[^\\s,;|\\[\\](){}]++");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?");

  private Polygons() {}

  static Code read(String text) {
    List<double[]> vertices = new ArrayList<>();
    IntStream.Builder componentOfVertex = IntStream.builder();
    int components = 0;
    for (String block : BLANK_LINE.split(text, MAX_VERTICES)) {
      if (block.isBlank()) {
        continue;
      }
      for (double[] vertex : corners(coordinates(block))) {
        vertices.add(vertex);
        componentOfVertex.add(components);
      }
      components++;
      refuseIfTooMany(vertices.size());
    }
    Diagram diagram = new SpaceCurve(vertices, componentOfVertex.build().toArray()).diagram();
    return new Code(
        diagram,
        Notation.POLYGON,
        components == 1
            ? List.of()
            : List.of(
                "Blank lines were taken to divide the vertices into "
                    + components
                    + " closed polygons."));
  }

  private static List<Double> coordinates(String block) {
    List<Double> numbers = new ArrayList<>();
    for (Matcher row = ROW.matcher(block); row.find(); ) {
      for (Matcher word = WORD.matcher(row.group()); word.find(); ) {
        double value =
            DECIMAL.matcher(word.group()).matches() ? Double.parseDouble(word.group()) : Double.NaN;
        if (Double.isNaN(value) || Math.abs(value) > 1e100) {
          throw Refusal.because("%s is not a usable coordinate", Refusal.excerpt(word.group(), 0));
        }
        numbers.add(value == 0 ? 0 : value); // Makes -0.0 equal to 0.0.
        refuseIfTooMany(numbers.size() / 3);
      }
      if (numbers.size() % 3 != 0) {
        throw Refusal.because(
            "each vertex of a polygon needs x, y and z, unlike %s",
            Refusal.excerpt(row.group().strip(), 0));
      }
    }
    return numbers;
  }

  /** The vertices, but for any that repeats the one before it. */
  private static List<double[]> corners(List<Double> numbers) {
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i += 3) {
      double[] vertex = {numbers.get(i), numbers.get(i + 1), numbers.get(i + 2)};
      if (corners.isEmpty() || !Arrays.equals(vertex, corners.get(corners.size() - 1))) {
        corners.add(vertex);
      }
    }
    if (corners.size() > 1 && Arrays.equals(corners.get(0), corners.get(corners.size() - 1))) {
      corners.remove(corners.size() - 1);
    }
    if (corners.size() < 3) {
      throw Refusal.because(
          "a closed polygon needs 3 vertices, and this has %d (a blank line starts another polygon)",
          corners.size());
    }
    return corners;
  }

  private static void refuseIfTooMany(int vertices) {
    if (vertices > MAX_VERTICES) {
      throw Refusal.because(
          "the polygon has more than %,d vertices, which is the limit", MAX_VERTICES);
    }
  }
}
