package org.knotdb.server.sql;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The public views, as the database itself describes them. */
public record Schema(List<View> views) {
  private static final String QUERY =
      """
      select lower(t.table_name), coalesce(t.remarks, ''),
             lower(c.column_name), lower(c.data_type), coalesce(c.remarks, '')
      from information_schema.tables t
      join information_schema.columns c
        on c.table_schema = t.table_schema and c.table_name = t.table_name
      where t.table_schema = 'PUBLIC' and t.table_type = 'VIEW'
      order by t.table_name <> 'KNOTS', t.table_name, c.ordinal_position
      """;

  /** A view and its columns, in order. */
  public record View(String name, String description, List<Column> columns) {}

  /** A column and its SQL type. */
  public record Column(String name, String type, String description) {}

  /** Asks the sandbox. */
  public static Schema of(SqlSandbox sandbox) throws IOException {
    Map<String, View> views = new LinkedHashMap<>();
    for (List<@Nullable Object> row : sandbox.query(QUERY, List.of()).rows()) {
      List<String> cells = row.stream().map(String::valueOf).toList();
      views
          .computeIfAbsent(cells.get(0), name -> new View(name, cells.get(1), new ArrayList<>()))
          .columns()
          .add(new Column(cells.get(2), cells.get(3), cells.get(4)));
    }
    return new Schema(List.copyOf(views.values()));
  }
}
