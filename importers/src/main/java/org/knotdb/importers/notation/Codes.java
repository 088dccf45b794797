package org.knotdb.importers.notation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knotdb.engine.InvalidInputException;
import org.knotdb.engine.diagram.Diagram;

/**
 * Reads and writes link diagrams as text.
 *
 * <p>A prefix such as {@code dt:}, or a head such as {@code PD[...]}, names the notation. Without
 * one the notation is recognised, and text that fits two is refused with both named. Every refusal
 * is an {@link InvalidInputException} that names its cause.
 */
public final class Codes {
  private static final Pattern PREFIX = Pattern.compile("([A-Za-z]{2,12}) ?:");
  private static final Pattern HEAD = Pattern.compile("([A-Za-z]{1,12}) ?[\\[({]");
  private static final Pattern CONSTRUCTOR =
      Pattern.compile("(?s)(?:\\w{1,12}\\.)?(?:Link|Knot|array)\\((.*)\\)");
  private static final Map<String, Notation> HEADS =
      Map.of(
          "pd",
          Notation.PD,
          "x",
          Notation.PD,
          "xp",
          Notation.PD,
          "xm",
          Notation.PD,
          "loop",
          Notation.PD,
          "dt",
          Notation.DT,
          "dtcode",
          Notation.DT,
          "gausscode",
          Notation.GAUSS,
          "br",
          Notation.BRAID);

  private Codes() {}

  /** Reads a code in any notation. */
  public static Code parse(String text) {
    String code = tidy(text);
    return readIfMarked(code).orElseGet(() -> read(code, recognise(code)));
  }

  /** Reads a code in the given notation, unless its own prefix or head names another. */
  public static Code parse(String text, Notation notation) {
    String code = tidy(text);
    return readIfMarked(code).orElseGet(() -> read(code, notation));
  }

  /**
   * Whether the text is meant as a code, be it valid or not, rather than as a name such as {@code
   * 11n_34} or <code>L2a1{0}</code>.
   */
  public static boolean looksLikeCode(String text) {
    String code = tidy(text);
    Matcher prefix = PREFIX.matcher(code);
    Matcher head = HEAD.matcher(code);
    if (prefix.lookingAt()) {
      return Stream.of(Notation.values())
          .anyMatch(notation -> notation.prefix().equalsIgnoreCase(prefix.group(1)));
    } else if (head.lookingAt()) {
      return HEADS.containsKey(head.group(1).toLowerCase(Locale.ROOT));
    } else if (code.matches("(?s)[\\[({].*|[+-]?[\\d.]++[\\s,;]++[+-]?[\\d.]++[\\s,;].*")) {
      return true;
    }
    try {
      return code.length() > 2 && !Recogniser.candidates(code).isEmpty() && !code.matches("\\d+");
    } catch (InvalidInputException malformed) {
      return false;
    }
  }

  /** The PD code, which reads back as an equal diagram. Circles are written as {@code Loop[k]}. */
  public static String pd(Diagram diagram) {
    return diagram.toString();
  }

  /**
   * A DT code that fixes the oriented link: a plain one if that is enough, and otherwise SnapPy's
   * form with flip bits. There is none if a component has no crossings.
   */
  public static Optional<String> dt(Diagram diagram) {
    return new DtWriter(diagram).numeric();
  }

  /** The alphabetic DT code, for a knot of at most 26 crossings that a plain code fixes. */
  public static Optional<String> alphabeticDt(Diagram diagram) {
    return new DtWriter(diagram).alphabetic();
  }

  /** The plain Gauss code, which does not fix the chirality. There is none without crossings. */
  public static Optional<String> gauss(Diagram diagram) {
    return diagram.crossings() == 0 ? Optional.empty() : Optional.of(GaussCodes.write(diagram));
  }

  /** Regina's oriented Gauss code, for a knot with crossings. */
  public static Optional<String> orientedGauss(Diagram diagram) {
    boolean knot = diagram.components() == 1 && diagram.crossings() > 0;
    return knot ? Optional.of(GaussCodes.writeOriented(diagram)) : Optional.empty();
  }

  /** The Jenkins code, as libhomfly and Regina read it. */
  public static String jenkins(Diagram diagram) {
    return JenkinsCodes.write(diagram);
  }

  /** All the codes that this diagram has, each under a label fit to show. */
  public static Map<String, String> all(Diagram diagram) {
    Map<String, String> codes = new LinkedHashMap<>();
    codes.put("PD", pd(diagram));
    dt(diagram).ifPresent(code -> codes.put("DT", code));
    alphabeticDt(diagram).ifPresent(code -> codes.put("Alphabetic DT", code));
    gauss(diagram).ifPresent(code -> codes.put("Gauss", code));
    orientedGauss(diagram).ifPresent(code -> codes.put("Oriented Gauss", code));
    codes.put("Jenkins", jenkins(diagram));
    return Collections.unmodifiableMap(codes);
  }

  /** Undoes what pasting does to a code: typographic signs and blanks, quotes, a constructor. */
  private static String tidy(String text) {
    String code = text;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        code =
            text.replaceAll("[\\u2010-\\u2015\\u2212]", "-")
                .replaceAll("\\p{Zs}", " ")
                .replaceAll("[\\u2018\\u2019\\u201C\\u201D]", "'")
                .replaceAll("\\p{Cf}", "");
        break;
      }
    }
    code = code.strip();
    if (code.endsWith(")")) {
      Matcher constructor = CONSTRUCTOR.matcher(code);
      code = constructor.matches() ? constructor.group(1).strip() : code;
    }
    boolean quoted =
        code.length() > 1
            && "'\"".indexOf(code.charAt(0)) >= 0
            && code.endsWith(code.substring(0, 1));
    return quoted ? code.substring(1, code.length() - 1).strip() : code;
  }

  private static Optional<Code> readIfMarked(String code) {
    if (DtCodes.isAlphabetic(code)) {
      return Optional.empty();
    }
    Matcher prefix = PREFIX.matcher(code);
    if (prefix.lookingAt()) {
      return Optional.of(read(tidy(code.substring(prefix.end())), Notation.named(prefix.group(1))));
    }
    Matcher head = HEAD.matcher(code);
    return head.lookingAt()
        ? Optional.ofNullable(HEADS.get(head.group(1).toLowerCase(Locale.ROOT)))
            .map(notation -> read(code, notation))
        : Optional.empty();
  }

  private static Notation recognise(String code) {
    List<Notation> candidates = code.isEmpty() ? List.of(Notation.PD) : Recogniser.candidates(code);
    if (candidates.isEmpty()) {
      throw Refusal.because(
          "no notation fits %s; to learn what is wrong with it, name its notation with a prefix"
              + " (pd:, dt:, gauss:, braid:, sig:, jenkins:, grid: or polygon:)",
          Refusal.excerpt(code, 0));
    } else if (candidates.size() > 1) {
      throw Refusal.because(
          "%s could be %s; say which with the prefix %s",
          Refusal.excerpt(code, 0),
          candidates.stream().map(Notation::description).collect(Collectors.joining(" or ")),
          candidates.stream()
              .map(notation -> notation.prefix() + ":")
              .collect(Collectors.joining(" or ")));
    }
    return candidates.get(0);
  }

  static boolean isValid(String code, Notation notation) {
    try {
      read(code, notation);
      return true;
    } catch (InvalidInputException invalid) {
      return false;
    }
  }

  private static Code read(String code, Notation notation) {
    if (code.chars().allMatch(c -> c == ',' || c == ';' || Character.isWhitespace(c))) {
      throw Refusal.because("the code is empty; the unknot is []");
    }
    return switch (notation) {
      case PD -> PdCodes.read(code);
      case DT -> DtCodes.read(code);
      case GAUSS -> GaussCodes.read(code);
      case BRAID -> BraidWords.read(code);
      case SIG -> KnotSignatures.read(code);
      case JENKINS -> JenkinsCodes.read(code);
      case GRID -> GridDiagrams.read(code);
      case POLYGON -> Polygons.read(code);
    };
  }
}
