package org.knotdb.importers.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knotdb.engine.diagram.Diagram;

/**
 * Gauss codes: the crossings in the order met, positive where the strand passes over. The plain
 * code does not tell a diagram from its reflection. Three forms add the signs, and so fix the link:
 *
 * <ul>
 *   <li>Regina's {@code +<1 ->2}, where the other strand runs from right to left or left to right;
 *   <li>Kauffman's {@code O1+ U2+}, with a {@code |} between components;
 *   <li>Sage's {@code [[[1,-2,3,-1,2,-3]],[1,1,1]]}, which lists the signs after the components.
 * </ul>
 */
final class GaussCodes {
  private static final String CHIRALITY =
      "A Gauss code without signs leaves the chirality open: this is either the knot meant or its"
          + " mirror image. An oriented Gauss code or a PD code would fix it.";
  private static final String COMPOSITE =
      "This Gauss code leaves the knot open: the diagram is composite or split, and any part of it"
          + " could be mirrored. An oriented Gauss code or a PD code would fix it.";
  private static final Pattern PASSAGE =
      Pattern.compile("(?i)[\\s,;]*+(?:([+-])([<>])(\\d{1,9})|([OU])(\\d{1,9})([+-])?)[\\s,;]*+");

  private GaussCodes() {}

  static boolean isSpelledOut(String text) {
    Matcher passage = PASSAGE.matcher(text);
    return passage.lookingAt() && passage.region(passage.end(), text.length()).lookingAt();
  }

  static Code read(String text) {
    if (PASSAGE.matcher(text).lookingAt()) {
      return readSpelledOut(text);
    }
    Brackets code = Brackets.parse(text);
    if (!hasSignList(code)) {
      return embed(walk(code.rows()));
    }
    Walk walk = walk(code.groups().get(0).rows());
    int[] signs = code.groups().get(1).numbers();
    if (signs.length != walk.crossings()
        || IntStream.of(signs).anyMatch(sign -> Math.abs(sign) != 1)) {
      throw Refusal.because(
          "the Gauss code needs %d signs, a 1 or -1 for each crossing", walk.crossings());
    }
    return withSigns(walk, signs);
  }

  static boolean hasSignList(Brackets code) {
    return code.numbers().length == 0
        && code.groups().size() == 2
        && code.groups().get(0).isTable()
        && code.groups().get(1).isFlat();
  }

  private static Code readSpelledOut(String text) {
    List<int[]> components = new ArrayList<>();
    Map<Integer, Integer> signs = new HashMap<>();
    for (String component : text.split("\\|", Diagram.MAX_CROSSINGS)) {
      components.add(readComponent(component.strip(), signs));
    }
    Walk walk = walk(components.toArray(int[][]::new));
    if (signs.isEmpty()) {
      return embed(walk);
    } else if (signs.size() != walk.crossings()) {
      throw Refusal.because(
          "only %d of the %d crossings have a sign", signs.size(), walk.crossings());
    }
    return withSigns(
        walk, IntStream.rangeClosed(1, signs.size()).map(c -> signs.getOrDefault(c, 0)).toArray());
  }

  private static int[] readComponent(String text, Map<Integer, Integer> signs) {
    IntStream.Builder passages = IntStream.builder();
    Matcher passage = PASSAGE.matcher(text);
    for (int at = 0; at < text.length(); at = passage.end()) {
      if (!passage.region(at, text.length()).lookingAt()) {
        throw Refusal.because(
            "expected a passage such as +<1 or O1+ at %s", Refusal.excerpt(text, at));
      }
      boolean regina = passage.group(1) != null;
      boolean over = regina ? passage.group(1).equals("+") : passage.group(4).equalsIgnoreCase("O");
      int crossing = Integer.parseInt(passage.group(regina ? 3 : 5));
      passages.add(over ? crossing : -crossing);
      if (regina || passage.group(6) != null) {
        int sign =
            (regina ? over == passage.group(2).equals("<") : passage.group(6).equals("+")) ? 1 : -1;
        if (signs.computeIfAbsent(crossing, c -> sign) != sign) {
          throw Refusal.because(
              "the two passages of crossing %d disagree about its sign", crossing);
        }
        Refusal.ifTooManyCrossings(signs.size());
      }
    }
    return passages.build().toArray();
  }

  private static Walk walk(int[][] components) {
    int[] passages = Stream.of(components).flatMapToInt(IntStream::of).toArray();
    boolean[] over = new boolean[passages.length];
    for (int p = 0; p < passages.length; p++) {
      over[p] = passages[p] > 0;
    }
    int[] crossings = IntStream.of(passages).map(passage -> Math.abs(passage) - 1).toArray();
    return new Walk(
        crossings, over, Stream.of(components).mapToInt(row -> row.length).toArray(), 1);
  }

  private static Code embed(Walk walk) {
    Embedding embedding = new Embedding(walk);
    int factors = embedding.factors();
    List<String> warnings =
        factors == 0 ? List.of() : List.of(factors == 1 ? CHIRALITY : COMPOSITE);
    return new Code(walk.diagram(embedding.signs(c -> true)), Notation.GAUSS, warnings);
  }

  private static Code withSigns(Walk walk, int[] signs) {
    boolean[] positive = new boolean[signs.length];
    for (int c = 0; c < signs.length; c++) {
      positive[c] = signs[c] > 0;
    }
    return new Code(walk.diagram(positive), Notation.GAUSS);
  }

  /** The plain code, in KnotTheory's spelling. */
  static String write(Diagram diagram) {
    Walk walk = Walk.along(diagram);
    StringJoiner components = new StringJoiner(",", "GaussCode[", "]");
    for (int component = 0, p = 0; component < walk.components(); component++) {
      StringJoiner passages =
          walk.components() == 1 ? new StringJoiner(",") : new StringJoiner(",", "{", "}");
      for (int end = p + walk.length(component); p < end; p++) {
        passages.add((walk.isOver(p) ? "" : "-") + (walk.crossing(p) + 1));
      }
      components.add(passages.toString());
    }
    return components.toString();
  }

  /** Regina's oriented code, of a knot. */
  static String writeOriented(Diagram knot) {
    Walk walk = Walk.along(knot);
    StringJoiner passages = new StringJoiner(" ");
    for (int p = 0; p < walk.passages(); p++) {
      boolean leftwards = walk.isOver(p) == (knot.sign(walk.crossing(p)) > 0);
      passages.add((walk.isOver(p) ? "+" : "-") + (leftwards ? "<" : ">") + (walk.crossing(p) + 1));
    }
    return passages.toString();
  }
}
