package org.knotdb.importers.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.knotdb.engine.InvalidInputException;

/**
 * Excel workbooks. Every visible sheet that has diagrams is read; if none has, every one that has
 * names. A formula gives its stored value.
 */
final class Workbooks {
  private static final int SAMPLE_ROWS = 100;

  private Workbooks() {}

  static void read(InputStream in, Source source) throws IOException {
    try (ReadableWorkbook workbook = new ReadableWorkbook(in)) {
      Map<Sheet, Layout> tables = new LinkedHashMap<>();
      for (Sheet sheet : chosenSheets(workbook, source.options.sheet)) {
        try (Stream<Cells> rows = rows(sheet)) {
          Layout.of(rows.limit(SAMPLE_ROWS).toList(), source.options)
              .ifPresent(layout -> tables.put(sheet, layout));
        }
      }
      if (tables.isEmpty()) {
        throw DelimitedTables.noTable();
      } else if (tables.values().stream().anyMatch(layout -> layout.columns().hasCodes())) {
        tables.values().removeIf(layout -> !layout.columns().hasCodes());
      }
      for (Map.Entry<Sheet, Layout> table : tables.entrySet()) {
        String name = table.getKey().getName();
        Source part = source.part(name, tables.size() == 1 ? source.stem() : name);
        try (Stream<Cells> rows = rows(table.getKey())) {
          rows.forEachOrdered(table.getValue().rowReader(part));
        }
        if (part.rows() == 0) {
          part.reject("", 0, "the sheet has no rows");
        }
      }
    }
  }

  private static List<Sheet> chosenSheets(ReadableWorkbook workbook, @Nullable String wanted) {
    List<Sheet> sheets =
        workbook
            .getSheets()
            .filter(
                sheet ->
                    wanted == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().equalsIgnoreCase(wanted))
            .toList();
    if (sheets.isEmpty() && wanted != null) {
      throw new InvalidInputException(
          "there is no sheet '"
              + wanted
              + "' among "
              + workbook.getSheets().map(Sheet::getName).toList());
    }
    return sheets;
  }

  private static Stream<Cells> rows(Sheet sheet) throws IOException {
    return sheet
        .openStream()
        .map(
            row ->
                new Cells(
                    IntStream.range(0, row.getCellCount()).mapToObj(row::getCellText).toList(),
                    row.getRowNum()))
        .filter(row -> row.width() > 0);
  }
}
