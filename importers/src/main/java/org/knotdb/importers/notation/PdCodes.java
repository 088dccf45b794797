package org.knotdb.importers.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.knotdb.engine.diagram.Diagram;

/**
 * Planar diagram codes: for each crossing, the labels of its four arcs, anticlockwise from the
 * incoming under-strand. KnotTheory's {@code Loop[k]} is a circle with no crossings, and its {@code
 * Xp} and {@code Xm} are crossings whose sign is given.
 */
final class PdCodes {
  private static final Pattern SUBSCRIPT = Pattern.compile("(?i)</?(?:sub|math)>|\\$|\\*|\\\\[,;]");
  private static final Pattern DIGITS =
      Pattern.compile("(?i)X_?(?:\\{ ?(\\d)(\\d)(\\d)(\\d) ?\\}|(\\d)(\\d)(\\d)(\\d)(?!\\d))");
  private static final Set<String> HEADS = Set.of("", "x", "xp", "xm");

  private PdCodes() {}

  static Code read(String text) {
    return read(Brackets.parse(withoutSubscripts(text)));
  }

  /** The Knot Atlas writes X with a subscript, and no commas if all four labels are below 10. */
  private static String withoutSubscripts(String text) {
    if (text.startsWith("[") && text.indexOf('X') < 0) {
      return text;
    }
    String braces =
        SUBSCRIPT
            .matcher(text)
            .replaceAll(
                tag ->
                    switch (tag.group().toLowerCase(Locale.ROOT)) {
                      case "<sub>" -> "{";
                      case "</sub>" -> "}";
                      default -> " ";
                    });
    return DIGITS.matcher(braces).replaceAll("X[$1$5,$2$6,$3$7,$4$8]");
  }

  static Code read(Brackets code) {
    boolean oneItem = code.isFlat() && (code.head().startsWith("x") || code.head().equals("loop"));
    List<Brackets> items =
        oneItem ? List.of(code) : code.isFlat() ? inFours(code.numbers()) : code.groups();
    if (!code.isFlat() && !code.isTable()) {
      throw Refusal.because("a PD code is a list of crossings, each a list of 4 labels");
    }
    List<Brackets> crossings = new ArrayList<>();
    for (Brackets item : items) {
      if (HEADS.contains(item.head())) {
        crossings.add(item);
      } else if (!item.head().equals("loop")) {
        throw Refusal.because(
            "a PD code is made of X[...] and Loop[...], not %s", Refusal.excerpt(item.head(), 0));
      }
    }
    int[][] pd = crossings.stream().map(Brackets::numbers).toArray(int[][]::new);
    Diagram diagram = Diagram.fromPd(pd, items.isEmpty() ? 1 : items.size() - pd.length);
    return new Code(withGivenSigns(diagram, crossings), Notation.PD);
  }

  private static List<Brackets> inFours(int[] labels) {
    List<Brackets> crossings = new ArrayList<>();
    for (int i = 0; i < labels.length; i += 4) {
      crossings.add(
          new Brackets(
              "", Arrays.copyOfRange(labels, i, Math.min(i + 4, labels.length)), List.of()));
    }
    return crossings;
  }

  private static Diagram withGivenSigns(Diagram inferred, List<Brackets> crossings) {
    if (crossings.stream().noneMatch(crossing -> crossing.head().length() == 2)) {
      return inferred;
    }
    boolean[] positive = new boolean[crossings.size()];
    for (int c = 0; c < positive.length; c++) {
      String head = crossings.get(c).head();
      positive[c] = head.equals("xp") || (!head.equals("xm") && inferred.sign(c) > 0);
    }
    int[] labels =
        crossings.stream().flatMapToInt(crossing -> IntStream.of(crossing.numbers())).toArray();
    return Diagram.of(labels, positive, inferred.circles());
  }
}
