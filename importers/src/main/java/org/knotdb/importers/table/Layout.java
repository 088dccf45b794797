package org.knotdb.importers.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.knotdb.importers.notation.Codes;

/**
 * Where a table's rows begin, and what its columns are. Whatever stands above the header is a
 * title.
 *
 * @param headerLine the line of the header, or the last before the rows if there is none
 * @param isExport whether {@link TableWriter} wrote the table
 */
record Layout(
    Columns columns, long headerLine, boolean hasHeader, boolean hasKnownHeader, boolean isExport) {
  /** Finds the layout from the first rows, which are not empty; or finds that they are no table. */
  static Optional<Layout> of(List<Cells> sample, ReadOptions options) {
    boolean exported = !sample.isEmpty() && Exports.isHeader(sample.get(0).values());
    int header = exported ? 0 : knownHeader(sample, options);
    if (header >= 0) {
      return headed(sample, header, true, options);
    }
    List<Cells> rows = sample.stream().filter(row -> !row.isComment()).toList();
    int first = 0;
    while (first < rows.size() && !holdsCode(rows.get(first), options)) {
      first++;
    }
    if (first == rows.size()) {
      return rows.size() > 1 && rows.get(0).filled() > 1 && looksLikeHeader(rows.get(0))
          ? headed(rows, 0, false, options)
          : Optional.empty();
    }
    // Rows above the first good one may be bad rows, which must be reported and not passed over.
    while (first > 0 && !looksLikeHeader(rows.get(first - 1)) && rows.get(first - 1).filled() > 1) {
      first--;
    }
    if (first > 0 && rows.get(first - 1).filled() > 1) {
      return headed(rows, first - 1, false, options);
    }
    List<Cells> body = rows.subList(first, rows.size());
    int width =
        body.stream()
            .mapToInt(Cells::width)
            .sorted()
            .skip(body.size() / 2)
            .findFirst()
            .orElseThrow();
    Columns columns = new Columns(Collections.nCopies(width, ""), body, options);
    return columns.hasCodes()
        ? Optional.of(new Layout(columns, body.get(0).line() - 1, false, false, false))
        : Optional.empty();
  }

  private static Optional<Layout> headed(
      List<Cells> sample, int index, boolean known, ReadOptions options) {
    Cells header = sample.get(index);
    List<String> headings = new ArrayList<>(header.trimmed());
    headings.set(0, headings.get(0).replaceFirst("^#\\s*(?=\\p{L})", ""));
    boolean isExport =
        Exports.isHeader(headings) && options.nameColumn == null && options.codeColumn == null;
    List<Cells> body =
        sample.subList(index + 1, sample.size()).stream().filter(row -> !row.isComment()).toList();
    Columns columns = new Columns(headings, body, options);
    boolean usable = columns.hasCodes() || (columns.hasNames() && header.filled() > 1);
    return usable
        ? Optional.of(new Layout(columns, header.line(), true, known, isExport))
        : Optional.empty();
  }

  /** The fullest row with a known heading, of those above the first code. */
  private static int knownHeader(List<Cells> sample, ReadOptions options) {
    int best = -1;
    for (int i = 0; i < sample.size(); i++) {
      Cells row = sample.get(i);
      boolean known =
          row.values().stream().anyMatch(cell -> isKnownHeading(Text.trim(cell), options));
      if (holdsCode(row, ReadOptions.DEFAULT)
          || (best >= 0 && !known && row.filled() >= sample.get(best).filled())) {
        break;
      } else if (known
          && (best < 0
              || row.filled() > sample.get(best).filled()
              || sample.get(best).isComment())) {
        best = i;
      }
    }
    return best;
  }

  static boolean hasKnownHeading(List<Cells> rows, ReadOptions options) {
    return rows.stream()
        .flatMap(row -> row.trimmed().stream())
        .anyMatch(cell -> isKnownHeading(cell, options));
  }

  private static boolean isKnownHeading(String cell, ReadOptions options) {
    return Headings.isKnown(cell)
        || Stream.of(options.nameColumn, options.codeColumn)
            .anyMatch(
                wanted ->
                    wanted != null
                        && !Headings.isNumber(wanted)
                        && Headings.key(wanted).equals(Headings.key(cell)));
  }

  private static boolean looksLikeHeader(Cells row) {
    return row.trimmed().stream()
        .noneMatch(cell -> Codes.looksLikeCode(cell) || cell.matches("[+-]?\\d[\\w.]*"));
  }

  private static boolean holdsCode(Cells row, ReadOptions options) {
    return row.trimmed().stream()
        .filter(cell -> !cell.isEmpty())
        .flatMap(cell -> Formats.tryCode(cell, options.notation).stream())
        // Some words, such as "Cab", are DT codes of diagrams that are all kinks.
        .anyMatch(code -> Columns.isUnmistakable(code, true));
  }

  /** A reader for the rows of this table, which must be given every row from the top. */
  Consumer<Cells> rowReader(Source source) {
    List<String> exportHeadings = new ArrayList<>();
    return row -> {
      if (isExport && row.line() == headerLine) {
        exportHeadings.addAll(row.values());
      } else if (row.line() <= headerLine || row.width() == 0) {
        return;
      } else if (isExport) {
        if (!row.values().equals(exportHeadings)) {
          source.accept(row.get(0), row.line(), () -> Exports.read(exportHeadings, row, source));
        }
      } else if (!row.isComment() && !(hasHeader && columns.isHeader(row))) {
        source.accept(columns.name(row), row.line(), () -> columns.read(row, source));
      }
    };
  }
}
