package org.knotdb.importers.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.knotdb.engine.InvalidInputException;

/** Tables whose columns are divided by tabs, commas, semicolons, bars or blanks. */
final class DelimitedTables {
  private static final List<Character> SEPARATORS = List.of('\t', ',', ';', '|', ' ');

  private static final int LONGEST_SAMPLED = 1 << 20;

  /** A separator, and the table that it makes of the first lines. */
  record Dialect(char separator, Layout layout, boolean codesRead, int columns) {}

  private static final Comparator<Dialect> PLAUSIBILITY =
      Comparator.comparing(Dialect::codesRead)
          .thenComparing(dialect -> dialect.layout.hasKnownHeader())
          .thenComparing(dialect -> dialect.separator != ' ')
          .thenComparing(Dialect::columns);

  private DelimitedTables() {}

  static Optional<Dialect> recognise(List<Line> sample, ReadOptions options) throws IOException {
    List<Line> lines =
        sample.stream().filter(line -> line.text().length() < LONGEST_SAMPLED).toList();
    List<Dialect> dialects = new ArrayList<>();
    InvalidInputException firstRefusal = null;
    for (char separator : SEPARATORS) {
      // A table of one column has no separator, and is read as if it had tabs.
      if (separator != '\t'
          && lines.stream().allMatch(line -> line.text().indexOf(separator) < 0)) {
        continue;
      }
      try {
        trySeparator(separator, lines, options).ifPresent(dialects::add);
      } catch (InvalidInputException refusal) {
        boolean occurs =
            Formats.mostly(Formats.content(sample), line -> line.indexOf(separator) >= 0);
        firstRefusal =
            firstRefusal == null && (occurs || sample.get(0).text().indexOf(separator) >= 0)
                ? refusal
                : firstRefusal;
      }
    }
    if (dialects.isEmpty()
        && firstRefusal != null
        && !CodeLists.areBareCodes(Formats.content(sample), options)) {
      throw firstRefusal;
    }
    return dialects.stream()
        .reduce((best, other) -> PLAUSIBILITY.compare(other, best) > 0 ? other : best);
  }

  private static Optional<Dialect> trySeparator(
      char separator, List<Line> sample, ReadOptions options) throws IOException {
    List<Cells> rows = new ArrayList<>();
    CsvRecords records = new CsvRecords(new Lines(sample), separator);
    for (Cells row = records.next(line -> {}); row != null; row = records.next(line -> {})) {
      Cells whole = Exports.isHeader(row.values()) ? row : records.rejoined(row);
      if (whole.width() > 0 && whole.values().size() <= Limits.COLUMNS) {
        rows.add(whole);
      }
    }
    boolean hopeless =
        separator == ' ' && options.codeColumn == null && !Layout.hasKnownHeading(rows, options);
    Optional<Layout> found = hopeless ? Optional.empty() : Layout.of(rows, options);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Layout layout = found.get();
    Columns columns = layout.columns();
    List<Cells> body =
        rows.stream().filter(row -> row.line() > layout.headerLine() && !row.isComment()).toList();
    boolean codesRead =
        body.stream()
            .map(row -> withLastCellWhole(row, separator, columns))
            .anyMatch(columns::holdsCode);
    boolean divided = body.isEmpty() || Formats.mostly(body, row -> row.values().size() > 1);
    boolean plausible;
    if (separator == ' ') {
      plausible = options.codeColumn != null || fitsBlankSeparated(layout, body, codesRead);
    } else if (columns.width() == 1) {
      plausible = layout.hasKnownHeader() || options.codeColumn != null || options.format != null;
    } else {
      plausible = divided || codesRead;
    }
    int width = codesRead && !divided ? 1 : columns.width();
    return plausible
        ? Optional.of(new Dialect(separator, layout, codesRead, width))
        : Optional.empty();
  }

  /** Any title is words divided by blanks, so more is asked of such a header. */
  private static boolean fitsBlankSeparated(Layout layout, List<Cells> body, boolean codesRead) {
    int width = layout.columns().width();
    return layout.hasKnownHeader()
        && (layout.columns().hasCodes()
            ? codesRead && Formats.mostly(body, row -> row.width() >= width)
            : Formats.mostly(body, row -> row.width() == width));
  }

  /** A code in the last column may hold the separator, as {@code 4 6 2} does. */
  private static Cells withLastCellWhole(Cells row, char separator, Columns columns) {
    int last = columns.width() - 1;
    if (row.width() <= columns.width() || !columns.endsWithCode()) {
      return row;
    }
    List<String> values = new ArrayList<>(row.values().subList(0, last));
    values.add(
        String.join(
            separator == ' ' || separator == '\t' ? " " : "" + separator,
            row.values().subList(last, row.width())));
    return new Cells(values, row.line());
  }

  static void read(Lines lines, Source source) throws IOException {
    Dialect dialect =
        recognise(lines.sample(), source.options).orElseThrow(DelimitedTables::noTable);
    Layout layout = dialect.layout;
    Columns columns = layout.columns();
    Consumer<Cells> rowReader = layout.rowReader(source);
    Consumer<Line> strayQuote =
        line -> {
          if (line.number() > layout.headerLine()) {
            source.reject(
                "",
                line.number(),
                "a quoted cell is not closed, or has text after its closing quote");
          }
        };
    CsvRecords records = new CsvRecords(lines, dialect.separator);
    for (Cells row = records.next(strayQuote); row != null; row = records.next(strayQuote)) {
      Cells fitted =
          row.values().size() > columns.width()
              ? withLastCellWhole(records.rejoined(row), dialect.separator, columns)
              : row;
      if (fitted.width() > columns.width()
          && row.line() > layout.headerLine()
          && !row.isComment()) {
        source.reject(
            columns.name(fitted),
            row.line(),
            "the row has %d cells and the table %d columns; a cell that holds the separator needs quotes"
                .formatted(fitted.width(), columns.width()));
      } else {
        rowReader.accept(fitted);
      }
    }
  }

  static InvalidInputException noTable() {
    return new InvalidInputException(
        "no diagrams were found, nor a column of names; say where they are with --code-column or"
            + " --name-column, and what they are with --notation or --format");
  }
}
