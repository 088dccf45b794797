package org.knotdb.importers.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.knotdb.engine.InvalidInputException;
import org.knotdb.importers.notation.Code;
import org.knotdb.importers.notation.Codes;
import org.knotdb.importers.notation.Notation;

/** Recognises the format of an unpacked file from its first lines, and has it read. */
final class Formats {
  private static final Pattern ONE_NUMBER = Pattern.compile("[-+]?[\\d.]++");

  private Formats() {}

  static void read(Bytes bytes, Source source) throws IOException {
    Text text = new Text(bytes, source.options.encoding);
    Format format = source.options.format;
    if (format == Format.XLSX) {
      throw new InvalidInputException("the file is not an .xlsx workbook");
    } else if (format == Format.JSON || (format == null && JsonTables.recognises(text.start()))) {
      JsonTables.read(text, source);
    } else if (format == Format.REGINA
        || (format == null && ReginaFiles.recognises(text.start()))) {
      ReginaFiles.read(text, source);
    } else {
      readLines(new Lines(text), source);
    }
    if (source.rows() == 0) {
      throw new InvalidInputException(
          text.start().isEmpty() ? "the file is empty" : "the file has no rows");
    }
  }

  private static void readLines(Lines lines, Source source) throws IOException {
    List<Line> sample = lines.sample();
    if (sample.isEmpty()) {
      return;
    }
    Format format = source.options.format;
    switch (format == null ? recognise(sample, source.options) : format) {
      case DELIMITED -> DelimitedTables.read(lines, source);
      case KNOTSCAPE -> KnotscapeLists.read(lines, source);
      case JENKINS -> JenkinsLists.read(lines, source);
      case POLYGON -> PolygonFiles.read(lines, source);
      case RDF -> AtlasTriples.read(lines, source);
      default -> CodeLists.read(lines, source);
    }
  }

  private static Format recognise(List<Line> sample, ReadOptions options) throws IOException {
    if (options.nameColumn != null || options.codeColumn != null) {
      return AtlasTriples.recognises(content(sample)) ? Format.RDF : Format.DELIMITED;
    }
    List<String> content = content(sample);
    Notation notation = options.notation;
    if (AtlasTriples.recognises(content)) {
      return Format.RDF;
    } else if ((notation == null || notation == Notation.DT)
        && KnotscapeLists.recognises(content)) {
      return Format.KNOTSCAPE;
    } else if ((notation == null || notation == Notation.POLYGON)
        && PolygonFiles.recognises(content)) {
      return Format.POLYGON;
    }
    Optional<Layout> table =
        DelimitedTables.recognise(sample, options).map(DelimitedTables.Dialect::layout);
    if (table.isPresent() && table.get().hasKnownHeader()) {
      return Format.DELIMITED;
    } else if ((notation == null || notation == Notation.JENKINS)
        && JenkinsLists.recognises(sample)) {
      return Format.JENKINS;
    }
    return table.isPresent() && !CodeLists.areBareCodes(content, options)
        ? Format.DELIMITED
        : Format.LINES;
  }

  static List<String> content(List<Line> lines) {
    return lines.stream()
        .filter(line -> !line.isBlank() && !line.isComment())
        .map(line -> Text.trim(line.text()))
        .toList();
  }

  /** Whether at least half of the items pass a test, so that titles and bad rows do not decide. */
  static <T> boolean mostly(List<T> items, Predicate<T> test) {
    return !items.isEmpty() && 2 * items.stream().filter(test).count() >= items.size();
  }

  /** The code that the text is, if it is one. */
  static Optional<Code> tryCode(String text, @Nullable Notation notation) {
    if (notation == null && ONE_NUMBER.matcher(text).matches()) {
      return Optional.empty(); // Most cells are numbers, and none says that a table has codes.
    }
    try {
      return Optional.of(code(text, notation));
    } catch (InvalidInputException notACode) {
      return Optional.empty();
    }
  }

  static Code code(String text, @Nullable Notation notation) {
    Text.requireDecoded(text);
    return notation == null ? Codes.parse(text) : Codes.parse(text, notation);
  }

  /** How many more brackets the text opens than it closes. */
  static int openBrackets(String text) {
    int open = 0;
    for (int i = 0; i < text.length(); i++) {
      switch (text.charAt(i)) {
        case '[', '(', '{' -> open++;
        case ']', ')', '}' -> open--;
        default -> {}
      }
    }
    return open;
  }
}
