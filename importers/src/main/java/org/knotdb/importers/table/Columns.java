package org.knotdb.importers.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knotdb.engine.InvalidInputException;
import org.knotdb.importers.notation.Code;
import org.knotdb.importers.notation.Codes;
import org.knotdb.importers.notation.Notation;

/**
 * Which columns of a table hold the names, the aliases and the diagrams; the rest are properties.
 * Headings decide where they can, and the first rows where they cannot.
 */
final class Columns {
  /** A column of codes, with its notation if that is known. */
  private record CodeColumn(int index, @Nullable Notation notation) {}

  private static final Pattern KNOT_NAME =
      Pattern.compile("(?i)[KLm]?\\d+(?:[an][hts]?_?|\\^\\d+_|_)\\{?\\d.*");
  private static final Pattern NAME_HEADING = Pattern.compile("(?i)\\D{0,40}\\bname\\b\\D{0,40}");
  private static final Pattern UNKNOT = Pattern.compile("(?i)K?0_?1|0a_?1|unknot");
  private static final Pattern YES = Pattern.compile("(?i)yes|y|true|1");
  private static final Pattern NO = Pattern.compile("(?i)no|n|false|0|");
  private static final Pattern MISSING = Pattern.compile("(?i)|-|\\?|n/a|NA|NaN|null|none|#N/A");
  private static final String MIRROR_IGNORED =
      "The mirror column was kept as a property and not applied: it completes only DT codes and signatures.";

  private final List<String> headings;
  private final List<CodeColumn> codes;
  private final int name;
  private final int aliases;
  private final int mirror;
  private final int otherName;

  Columns(List<String> given, List<Cells> sample, ReadOptions options) {
    given.forEach(Text::requireDecoded);
    List<String> keys = given.stream().map(Headings::key).toList();
    this.headings = distinct(given);
    this.codes = findCodes(given, sample, options);
    this.name =
        options.nameColumn != null ? require(given, options.nameColumn) : findName(keys, sample);
    this.aliases =
        IntStream.range(0, given.size())
            .filter(i -> i != name && Headings.isAliases(given.get(i)))
            .findFirst()
            .orElse(-1);
    this.mirror = keys.indexOf("mirror");
    this.otherName = keys.indexOf("dtname");
  }

  private static List<String> distinct(List<String> given) {
    Set<String> headings = new LinkedHashSet<>();
    for (String heading : given) {
      int number = headings.size() + 1;
      String unique = heading.isEmpty() ? unheaded(number) : heading;
      while (!headings.add(unique)) {
        unique += " (" + unheaded(number) + ")";
      }
    }
    return List.copyOf(headings);
  }

  private static String unheaded(int number) {
    return "column " + number;
  }

  private static int require(List<String> headings, String wanted) {
    int index = Headings.find(headings, wanted);
    if (index < 0) {
      throw new InvalidInputException(
          "there is no column '" + wanted + "' among " + distinct(headings));
    }
    return index;
  }

  private static List<CodeColumn> findCodes(
      List<String> headings, List<Cells> sample, ReadOptions options) {
    Notation notation = options.notation;
    if (options.codeColumn != null) {
      int index = require(headings, options.codeColumn);
      return List.of(
          new CodeColumn(
              index,
              notation != null ? notation : Headings.notation(headings.get(index)).orElse(null)));
    }
    List<CodeColumn> headed = new ArrayList<>();
    for (Notation wanted : notation == null ? Headings.PREFERENCE : List.of(notation)) {
      for (int i = 0; i < headings.size(); i++) {
        if (Headings.notation(headings.get(i)).equals(Optional.of(wanted))
            && !holdsIndices(sample, i, wanted)) {
          headed.add(new CodeColumn(i, wanted));
        }
      }
    }
    return headed.isEmpty() ? findCodesByContent(headings, sample, notation) : headed;
  }

  /**
   * A column headed "Braid" or "Grid" may give just the index, which must not be read as a code.
   */
  private static boolean holdsIndices(List<Cells> sample, int column, Notation notation) {
    return (notation == Notation.BRAID || notation == Notation.GRID)
        && Formats.mostly(sample, row -> row.get(column).matches("\\d{1,3}"));
  }

  private static List<CodeColumn> findCodesByContent(
      List<String> headings, List<Cells> sample, @Nullable Notation notation) {
    Map<Integer, List<Integer>> byPreference = new TreeMap<>();
    for (int i = 0; i < headings.size(); i++) {
      int column = i;
      boolean promised = Headings.isAnyCode(headings.get(i));
      boolean anyNotation = notation != null || headings.get(i).isEmpty();
      List<String> cells =
          sample.stream().map(row -> row.get(column)).filter(cell -> !cell.isEmpty()).toList();
      List<Code> found =
          cells.stream()
              .flatMap(cell -> Formats.tryCode(cell, notation).stream())
              .filter(code -> promised || isUnmistakable(code, anyNotation))
              .toList();
      boolean attempted = promised && Formats.mostly(cells, Codes::looksLikeCode);
      if (!Headings.isName(headings.get(i))
          && (attempted || (!found.isEmpty() && 2 * found.size() >= cells.size()))) {
        int rank = promised ? -1 : Headings.PREFERENCE.indexOf(found.get(0).notation());
        byPreference.computeIfAbsent(rank, r -> new ArrayList<>()).add(i);
      }
    }
    List<Integer> best = byPreference.values().stream().findFirst().orElse(List.of());
    if (best.size() > 1) {
      throw new InvalidInputException(
          "columns %d and %d both hold diagrams; choose one with --code-column"
              .formatted(best.get(0) + 1, best.get(1) + 1));
    }
    return best.stream().map(index -> new CodeColumn(index, notation)).toList();
  }

  /**
   * Whether a cell is too much like a diagram to be a value, as the range [1,2] is like a braid.
   */
  static boolean isUnmistakable(Code code, boolean braidsToo) {
    return code.notation() == Notation.PD
        ? code.diagram().crossings() > 0
        : code.diagram().crossings() >= 3 && (braidsToo || code.notation() != Notation.BRAID);
  }

  /**
   * Without a heading, names are what look like those of knots; or any text just before the code.
   */
  private int findName(List<String> keys, List<Cells> sample) {
    for (String key : Headings.NAMES) {
      if (keys.contains(key) && !isCode(keys.indexOf(key))) {
        return keys.indexOf(key);
      }
    }
    for (int i = 0; i < keys.size(); i++) {
      int column = i;
      if (!isCode(i)
          && Formats.mostly(sample, row -> KNOT_NAME.matcher(row.get(column)).matches())
          && areDistinct(sample, i)) {
        return i;
      }
    }
    boolean words = Formats.mostly(sample, row -> row.get(0).chars().anyMatch(Character::isLetter));
    return hasCodes() && !isCode(0) && words && (keys.get(0).isEmpty() || areDistinct(sample, 0))
        ? 0
        : -1;
  }

  private static boolean areDistinct(List<Cells> sample, int column) {
    return 10 * sample.stream().map(row -> row.get(column)).distinct().count()
        >= 9L * sample.size();
  }

  private boolean isCode(int column) {
    return codes.stream().anyMatch(code -> code.index == column);
  }

  boolean hasCodes() {
    return !codes.isEmpty();
  }

  boolean hasNames() {
    return name >= 0;
  }

  int width() {
    return headings.size();
  }

  /** Whether the last column holds the diagrams. */
  boolean endsWithCode() {
    return isCode(width() - 1);
  }

  String name(Cells row) {
    return row.get(name);
  }

  boolean holdsCode(Cells row) {
    return codes.stream()
        .anyMatch(code -> Formats.tryCode(row.get(code.index), code.notation).isPresent());
  }

  /** Whether a row is a second header, as LinkInfo has; a row of units; or the header again. */
  boolean isHeader(Cells row) {
    String label = name(row);
    if (!hasCodes()) {
      return label.equalsIgnoreCase(headings.get(name)) || NAME_HEADING.matcher(label).matches();
    }
    int column = codes.get(0).index;
    String cell = row.get(column);
    if (cell.equals(headings.get(column))) {
      return true;
    } else if (cell.length() > 100 || hasDigit(cell) || hasDigit(label)) {
      return false;
    }
    boolean units =
        label.isEmpty() && cell.isEmpty() && row.values().stream().noneMatch(Columns::hasDigit);
    return (units || Headings.isKnown(cell) || NAME_HEADING.matcher(label).matches())
        && !holdsCode(row);
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  /**
   * The row that these cells make. The first diagram column that is not empty gives the diagram.
   */
  Row read(Cells row, Source source) {
    List<String> otherNames = aliases(row);
    if (!hasCodes()) {
      return source.properties(name(row), otherNames, properties(row, -1, -1), row.line());
    }
    for (CodeColumn column : codes) {
      String cell = row.get(column.index);
      if (cell.length() > 4 || !MISSING.matcher(cell).matches()) {
        return entry(row, column.index, Formats.code(cell, column.notation), otherNames, source);
      }
    }
    if (UNKNOT.matcher(name(row)).matches()) {
      return entry(row, -1, Codes.parse("[]"), otherNames, source);
    }
    throw new InvalidInputException(
        "the row has no diagram in '" + headings.get(codes.get(0).index) + "'");
  }

  /** A mirror column completes those codes that leave the chirality to a convention. */
  private Row entry(Cells row, int codeColumn, Code code, List<String> otherNames, Source source) {
    boolean mirrored = mirror >= 0 && YES.matcher(row.get(mirror)).matches();
    boolean conventional = code.notation() == Notation.DT || code.notation() == Notation.SIG;
    boolean applies =
        conventional && mirror >= 0 && (mirrored || NO.matcher(row.get(mirror)).matches());
    Code result = code;
    if (mirrored && applies) {
      result = new Code(code.diagram().mirror(), code.notation(), code.warnings());
    } else if (mirrored) {
      result =
          new Code(
              code.diagram(),
              code.notation(),
              Stream.concat(code.warnings().stream(), Stream.of(MIRROR_IGNORED)).toList());
    }
    return source.entry(
        name(row),
        otherNames,
        result,
        properties(row, codeColumn, applies ? mirror : -1),
        row.line());
  }

  private List<String> aliases(Cells row) {
    List<String> all = new ArrayList<>(ListCells.read(row.get(aliases)));
    if (otherName != name && !row.get(otherName).isEmpty()) {
      all.add(row.get(otherName));
    }
    return all;
  }

  private Map<String, String> properties(Cells row, int codeColumn, int mirrorColumn) {
    Map<String, String> properties = new LinkedHashMap<>();
    for (int i = 0; i < row.values().size(); i++) {
      if (i != name && i != aliases && i != codeColumn && i != mirrorColumn) {
        putProperty(properties, i < width() ? headings.get(i) : unheaded(i + 1), row.get(i));
      }
    }
    return properties;
  }

  static void putProperty(Map<String, String> properties, String heading, String value) {
    Text.requireDecoded(heading);
    Text.requireDecoded(value);
    if (!value.isEmpty()) {
      properties.put(
          heading,
          value.indexOf('\r') < 0 ? value : value.replace("\r\n", "\n").replace('\r', '\n'));
    }
  }
}
