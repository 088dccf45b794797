package org.knotdb.importers.notation;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.knotdb.engine.diagram.Diagram;

/**
 * Braid words, read as their closures. The letter i is a positive crossing of strands i and i + 1.
 * The number of strands may come first, as in {@code {3, {1, -2}}}; otherwise it is the least that
 * the word needs. Powers of generators may be written {@code s1^3 s2^-1}, with s or sigma.
 */
final class BraidWords {
  private static final Pattern POWER =
      Pattern.compile(
          "[\\s*,;]*+(?:\\\\?sigma|[sSσ])_?\\{?(\\d{1,9})\\}?(?:(?:\\^|\\*\\*)[({]?([+-]?\\d{1,9})[)}]?)?[\\s*,;]*+");

  private BraidWords() {}

  static boolean isSpelledOut(String text) {
    return POWER.matcher(text).lookingAt();
  }

  static Code read(String text) {
    if (isSpelledOut(text)) {
      return closure(powers(text));
    }
    Brackets code = Brackets.parse(text);
    if (hasStrandCount(code)) {
      return new Code(
          Diagram.braidClosure(code.numbers()[0], code.groups().get(0).numbers()), Notation.BRAID);
    }
    // For some knots KnotInfo lists two braids.
    int[][] words = code.rows();
    Code first = closure(words[0]);
    return words.length == 1
        ? first
        : new Code(
            first.diagram(),
            Notation.BRAID,
            List.of("Of the " + words.length + " braid words given, the first was taken."));
  }

  static boolean hasStrandCount(Brackets code) {
    return code.numbers().length == 1 && code.groups().size() == 1 && code.groups().get(0).isFlat();
  }

  private static int[] powers(String text) {
    IntStream.Builder word = IntStream.builder();
    Matcher power = POWER.matcher(text);
    long length = 0;
    for (int at = 0; at < text.length(); at = power.end()) {
      if (!power.region(at, text.length()).lookingAt()) {
        throw Refusal.because(
            "expected a generator such as s1 or s2^-1 at %s", Refusal.excerpt(text, at));
      }
      int generator = Integer.parseInt(power.group(1));
      int exponent = power.group(2) == null ? 1 : Integer.parseInt(power.group(2));
      length += Math.abs(exponent);
      Refusal.ifTooManyCrossings(length);
      for (int i = 0; i < Math.abs(exponent); i++) {
        word.add(Integer.signum(exponent) * generator);
      }
    }
    return word.build().toArray();
  }

  private static Code closure(int[] word) {
    int highest = IntStream.of(word).map(Math::abs).max().orElse(0);
    if (highest > Diagram.MAX_CROSSINGS) {
      throw Refusal.because(
          "generator %d is too high: the limit is %,d", highest, Diagram.MAX_CROSSINGS);
    }
    return new Code(Diagram.braidClosure(highest + 1, word), Notation.BRAID);
  }
}
