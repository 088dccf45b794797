package org.knotdb.server.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.h2.api.ErrorCode;
import org.h2.command.CommandContainer;
import org.h2.command.CommandInterface;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbc.JdbcException;
import org.jspecify.annotations.Nullable;
import org.knotdb.db.Catalogue;
import org.knotdb.server.json.Json;
import org.knotdb.server.sql.Query.Reply;

/**
 * The program of the child process: answers queries on a read-only snapshot, as a user who may only
 * select from the public views. Each query has a session of its own, so none leaves anything for
 * the next.
 */
final class QueryRunner {
  /** The first line of output, once the snapshot is open. */
  static final String READY = "ready";

  /** The exit status that the JVM itself uses for an exhausted heap. */
  static final int OUT_OF_MEMORY = 3;

  private static final int LONGEST_MESSAGE = 500;
  private static final int LONGEST_NUMBER = 100;
  private static final BigDecimal LARGEST_EXACT_DOUBLE = BigDecimal.valueOf(1L << 53);

  private static final Pattern SOURCE = Pattern.compile("(?i)from|table(?!_)");
  private static final Pattern SINGLE_VIEW =
      Pattern.compile(
          "(?i)from\\s+\\w+(\\s+(as\\s+)?\\w+)?(\\s+(where|group|order|limit|fetch)\\b|[\\s;]*\\z)");

  private final String url;

  private QueryRunner(String url) {
    this.url = url;
  }

  /** Takes a JDBC URL and then queries from standard input, and dies as soon as that closes. */
  public static void main(String[] args) throws IOException, SQLException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          out.println(Json.text(Reply.refused(shortened("the query failed: " + failure))));
          Runtime.getRuntime().halt(1);
        });
    QueryRunner runner = new QueryRunner(Json.MAPPER.readValue(in.readLine(), String.class));
    // Queries run on another thread, so that this one sees the parent go even during a long one.
    Executor queries = Executors.newSingleThreadExecutor();
    try (Connection keepsSnapshotOpen = runner.connect()) {
      out.println(READY);
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Query query = Json.MAPPER.readValue(line, Query.class);
        queries.execute(() -> out.println(Json.text(runner.answer(query))));
      }
      Runtime.getRuntime().halt(0);
    }
  }

  private Connection connect() throws SQLException {
    return DriverManager.getConnection(url, Catalogue.READER, Catalogue.READER);
  }

  private Reply answer(Query query) {
    try (Connection session = connect();
        PreparedStatement statement = session.prepareStatement(query.sql())) {
      if (!isOneQuery(session, query.sql())) {
        return Reply.refused("SQL is read-only here: send one query, such as SELECT or WITH");
      }
      if (readsOneViewOnce(query.sql())) {
        try (Statement setting = session.createStatement()) {
          setting.execute("set lazy_query_execution true");
        }
      }
      int wanted = statement.getParameterMetaData().getParameterCount();
      if (wanted != query.params().size()) {
        return Reply.refused(
            "the query has " + wanted + " parameters, but got " + query.params().size());
      }
      for (int i = 0; i < wanted; i++) {
        statement.setObject(i + 1, query.params().get(i));
      }
      statement.setMaxRows(query.maxRows() == Integer.MAX_VALUE ? 0 : query.maxRows() + 1);
      try (ResultSet result = statement.executeQuery()) {
        return read(result, query);
      }
    } catch (SQLException e) {
      if (e.getErrorCode() == ErrorCode.OUT_OF_MEMORY) {
        // H2 has closed the database.
        Runtime.getRuntime().halt(OUT_OF_MEMORY);
      }
      return Reply.refused(shortened(explain(e)));
    } catch (StackOverflowError e) {
      return Reply.refused("the query is nested too deeply");
    }
  }

  /** Asks H2's own parser, since any other may disagree with it on where a statement ends. */
  private static boolean isOneQuery(Connection session, String sql) throws SQLException {
    try (CommandInterface command =
        session.unwrap(JdbcConnection.class).getSession().prepareCommand(sql, 0)) {
      return command instanceof CommandContainer && command.isQuery();
    }
  }

  /**
   * Whether the query may run lazily. Otherwise H2 builds all of a view in memory before it gives
   * the first row. But two lazy readers of one view share a cursor and go wrong, so any text that
   * could open a second source says no.
   */
  private static boolean readsOneViewOnce(String sql) {
    return SOURCE.matcher(sql).results().count() == 1 && SINGLE_VIEW.matcher(sql).find();
  }

  private static Reply read(ResultSet result, Query query) throws SQLException {
    ResultSetMetaData shape = result.getMetaData();
    List<String> columns = new ArrayList<>();
    for (int i = 1; i <= shape.getColumnCount(); i++) {
      // H2 folds unquoted names to upper case; the documentation has them in lower case.
      String label = shape.getColumnLabel(i);
      boolean folded = label.equals(label.toUpperCase(Locale.ROOT));
      columns.add(folded ? label.toLowerCase(Locale.ROOT) : label);
    }
    List<List<@Nullable Object>> rows = new ArrayList<>();
    long bytes = 0;
    while (result.next()) {
      List<@Nullable Object> row = new ArrayList<>();
      for (int i = 1; i <= columns.size(); i++) {
        row.add(cell(result, i, shape.getColumnType(i)));
      }
      bytes += Json.text(row).getBytes(UTF_8).length + 1;
      if (rows.size() == query.maxRows() || bytes > query.maxBytes()) {
        return new Reply(columns, rows, true, null);
      }
      rows.add(row);
    }
    return new Reply(columns, rows, false, null);
  }

  /** Never calls {@code getObject}, which would deserialise bytes of the user's choosing. */
  private static @Nullable Object cell(ResultSet result, int column, int type) throws SQLException {
    String text = result.getString(column);
    if (text == null) {
      return null;
    }
    return switch (type) {
      case Types.BOOLEAN -> result.getBoolean(column);
      case Types.TINYINT,
          Types.SMALLINT,
          Types.INTEGER,
          Types.BIGINT,
          Types.NUMERIC,
          Types.DECIMAL,
          Types.REAL,
          Types.FLOAT,
          Types.DOUBLE ->
          number(text);
      default -> text;
    };
  }

  /** A number where any reader of JSON gets it right, and otherwise its text. */
  private static Object number(String text) {
    boolean finite = Character.isDigit(text.charAt(text.length() - 1));
    if (!finite || text.length() > LONGEST_NUMBER) {
      return text;
    }
    BigDecimal number = new BigDecimal(text);
    if (number.abs().compareTo(LARGEST_EXACT_DOUBLE) > 0) {
      return text;
    }
    return number.scale() < 0 ? number.setScale(0) : number;
  }

  private static String explain(SQLException e) {
    String message =
        String.valueOf(e instanceof JdbcException h2 ? h2.getOriginalMessage() : e.getMessage());
    return switch (e.getErrorCode()) {
      case ErrorCode.ADMIN_RIGHTS_REQUIRED, ErrorCode.NOT_ENOUGH_RIGHTS_FOR_1 ->
          "SQL is read-only here, and sees only the documented views: " + message;
      default -> message;
    };
  }

  private static String shortened(String message) {
    return message.length() <= LONGEST_MESSAGE
        ? message
        : message.substring(0, LONGEST_MESSAGE) + "...";
  }
}
