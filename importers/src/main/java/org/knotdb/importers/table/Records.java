package org.knotdb.importers.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knotdb.importers.notation.Code;
import org.knotdb.importers.notation.Notation;

/**
 * Reads rows that each bring their own headings, as in JSON and RDF. The fields {@code warnings}
 * and {@code properties} of an export are taken for what they are.
 */
final class Records {
  private final Source source;
  private List<String> lastHeadings = List.of();
  private @Nullable Columns lastColumns;

  Records(Source source) {
    this.source = source;
  }

  /** Hands over one row; the name is that given outside its fields, and may be empty. */
  void accept(String name, Map<String, String> given, long line) {
    Map<String, String> fields = new LinkedHashMap<>();
    if (!name.isEmpty()) {
      fields.put("name", name);
    }
    given.forEach((key, value) -> fields.putIfAbsent(Text.trim(key), value));
    source.accept(Text.trim(fields.getOrDefault("name", "")), line, () -> read(fields, line));
  }

  private Row read(Map<String, String> fields, long line) {
    String warnings = takeIfItStarts(fields, "warnings", "[");
    String nested = takeIfItStarts(fields, "properties", "{");
    Cells cells = new Cells(List.copyOf(fields.values()), line);
    Row row = columns(List.copyOf(fields.keySet()), cells).read(cells, source);
    if (row instanceof Row.Entry entry) {
      Code code =
          Exports.withWarnings(new Code(entry.diagram(), Notation.PD, entry.warnings()), warnings);
      return source.entry(
          entry.name(), entry.aliases(), code, merged(entry.properties(), nested), line);
    }
    Row.Properties only = (Row.Properties) row;
    return source.properties(only.name(), only.aliases(), merged(only.properties(), nested), line);
  }

  private static String takeIfItStarts(Map<String, String> fields, String key, String start) {
    String value = fields.getOrDefault(key, "");
    return value.startsWith(start) && fields.remove(key, value) ? value : "";
  }

  private static Map<String, String> merged(Map<String, String> properties, String nested) {
    Map<String, String> all = new LinkedHashMap<>(properties);
    if (!nested.isEmpty()) {
      JsonValues.fields(nested)
          .forEach((key, value) -> Columns.putProperty(all, Text.trim(key), Text.trim(value)));
    }
    return all;
  }

  private Columns columns(List<String> headings, Cells cells) {
    if (headings.size() > Limits.COLUMNS) {
      throw Limits.exceeded("the row", Limits.COLUMNS, "columns");
    } else if (lastColumns == null || !lastColumns.hasCodes() || !headings.equals(lastHeadings)) {
      lastColumns = new Columns(headings, List.of(cells), source.options);
      lastHeadings = headings;
    }
    return lastColumns;
  }
}
