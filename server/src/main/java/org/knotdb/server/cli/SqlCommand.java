package org.knotdb.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.knotdb.db.Catalogue;
import org.knotdb.engine.Budget;
import org.knotdb.engine.InvalidInputException;
import org.knotdb.engine.OverBudgetException;
import org.knotdb.engine.polynomial.Variables;
import org.knotdb.server.json.Cells;
import org.knotdb.server.sql.Schema;
import org.knotdb.server.sql.SqlLimits;
import org.knotdb.server.sql.SqlResult;
import org.knotdb.server.sql.SqlSandbox;
import org.knotdb.server.sql.Statements;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sql",
    description = "Query the views with SQL. Without a QUERY or --file, read queries at a prompt.")
final class SqlCommand implements Callable<Integer> {
  /** The answer travels as one string, which Java limits to 2 GB. */
  private static final long LARGEST_ANSWER = 1L << 30;

  @Parameters(paramLabel = "QUERY", arity = "0..1", description = "One query.")
  private @Nullable String query;

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Queries that end with semicolons; - for standard input.")
  private @Nullable Path file;

  @Option(
      names = "--param",
      paramLabel = "VALUE",
      description = "The value of the next ? in the query.")
  private List<String> params = List.of();

  @Option(names = "--csv", description = "Print CSV.")
  private boolean csv;

  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Truncate after so many rows. Default: print all.")
  private int limit = Integer.MAX_VALUE;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "The time allowed for each query. Default: any.")
  private Duration timeout = Budget.unlimited().time();

  @Option(names = "--schema", description = "Describe the views instead.")
  private boolean schema;

  @Option(
      names = "--url",
      description = "Print a JDBC URL for other tools, and keep it open until stopped.")
  private boolean url;

  @Mixin private JsonOption json;
  @Mixin private CatalogueOption db;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (List.of(query != null, file != null, schema, url).stream().filter(given -> given).count()
        > 1) {
      throw terminal.wrongUsage("give only one of QUERY, --file, --schema and --url");
    } else if (csv && json.wanted()) {
      throw terminal.wrongUsage("give only one of --csv and --json");
    }
    SqlLimits limits =
        new SqlLimits(timeout, limit, LARGEST_ANSWER, Runtime.getRuntime().maxMemory());
    try (InputStream script =
            file == null || file.toString().equals("-")
                ? terminal.in()
                : Files.newInputStream(file);
        Catalogue catalogue = db.open(terminal);
        SqlSandbox sandbox = new SqlSandbox(catalogue, limits)) {
      if (url) {
        offer(catalogue.liveUrl());
      } else if (schema) {
        print(Schema.of(sandbox));
      } else if (query != null) {
        answer(sandbox, query);
      } else {
        answerAll(sandbox, script, file == null && terminal.isInteractive());
      }
    }
    return Main.DONE;
  }

  private void offer(String jdbcUrl) throws InterruptedException {
    try (StopSignal stop = new StopSignal()) {
      terminal.println(jdbcUrl);
      terminal.say("Log in as reader, with the password reader. Ctrl-C ends this.");
      stop.await();
    }
  }

  /** At a prompt, a wrong query is reported and the next awaited; in a script, it ends the run. */
  private void answerAll(SqlSandbox sandbox, InputStream script, boolean prompt)
      throws IOException {
    if (prompt) {
      terminal.say(
          "End each query with a semicolon. Try: show columns from knots;  Ctrl-D leaves.");
    }
    showPrompt(prompt);
    Statements statements = new Statements(script);
    for (String sql = statements.next(); sql != null; sql = statements.next()) {
      if (prompt && sql.matches("(?i)exit|quit")) {
        return;
      }
      try {
        answer(sandbox, sql);
      } catch (InvalidInputException | OverBudgetException e) {
        if (!prompt) {
          throw e;
        }
        terminal.say(String.valueOf(e.getMessage()));
      }
      showPrompt(prompt);
    }
  }

  private void showPrompt(boolean wanted) {
    terminal.err().append(wanted ? "knotdb> " : "").flush();
  }

  private void answer(SqlSandbox sandbox, String sql) throws IOException {
    SqlResult result = sandbox.query(sql, new ArrayList<>(params));
    if (json.wanted()) {
      terminal.printJson(result);
    } else if (csv) {
      result.writeCsv(terminal.out());
    } else {
      TextTable table = new TextTable().row(result.columns());
      result.rows().forEach(row -> table.row(Cells.texts(row, Variables.AZ)));
      table.print(terminal);
    }
    terminal.out().flush();
    if (result.truncated()) {
      terminal.say("Truncated after " + result.rows().size() + " rows.");
    }
    if (!result.complete()) {
      terminal.sayIncomplete();
    }
  }

  private void print(Schema views) {
    if (json.wanted()) {
      terminal.printJson(views);
      return;
    }
    for (Schema.View view : views.views()) {
      terminal.println(view.name() + ": " + view.description());
      TextTable table = new TextTable();
      view.columns()
          .forEach(column -> table.row("", column.name(), column.type(), column.description()));
      table.row().print(terminal);
    }
  }
}
